#include "oracles/oracle.h"

const Oracle division_oracles[] = {
    {0},
};
