#include "oracles/oracle.h"

const Oracle congruence_oracles[] = {
    {0},
};
