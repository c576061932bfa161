#include "oracles/oracle.h"

const Oracle power_oracles[] = {
    {0},
};
