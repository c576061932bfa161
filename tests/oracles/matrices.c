#include "oracles/oracle.h"

const Oracle matrix_oracles[] = {
    {0},
};
