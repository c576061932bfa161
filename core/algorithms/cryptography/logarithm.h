/* A discrete logarithm where it is used and not taught. */
#ifndef NUMTRACE_CRYPTOGRAPHY_LOGARITHM_H
#define NUMTRACE_CRYPTOGRAPHY_LOGARITHM_H

#include "registry/registry.h"

enum { NO_LOGARITHM = -1 };

/* Whether the prime is within the limit of `dlog`, 10^11. */
bool logarithm_is_in_reach(mpz_srcptr p);
/* The least x ≥ 0 with g^x ≡ h modulo such a prime, for g and h from 1 to p − 1. */
int64_t logarithm_of(Recorder *rec, mpz_srcptr h, mpz_srcptr g, mpz_srcptr p);

#endif
