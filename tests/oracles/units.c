#include "oracles/oracle.h"

const Oracle unit_oracles[] = {
    {0},
};
