/* RSA from key to decryption. The methods differ in t, the modulus for the exponents. */
#ifndef NUMTRACE_CRYPTOGRAPHY_RSA_H
#define NUMTRACE_CRYPTOGRAPHY_RSA_H

#include "algorithms/cryptography/givens.h"

enum { RSA_MODULUS, RSA_FACTORISE, RSA_PERIOD, RSA_KEY, RSA_ENCRYPT, RSA_DECRYPT };
enum { RSA_P, RSA_Q, RSA_N, RSA_E, RSA_D, RSA_M, RSA_C, RSA_GIVENS };
enum { RSA_POSITIONAL = GIVEN(RSA_P) | GIVEN(RSA_Q) | GIVEN(RSA_E) | GIVEN(RSA_M) };
enum { RSA_MULTIPLICATIONS };

#define RSA_PSEUDOCODE(period)                                                      \
    {                                                                               \
        [RSA_MODULUS] = "$n ← P*Q$", [RSA_FACTORISE] = "  or find $P, Q$ from $n$", \
        [RSA_PERIOD] = (period), [RSA_KEY] = "$d ← E^(-1) mod t$",                  \
        [RSA_ENCRYPT] = "$c ← M^E mod n$", [RSA_DECRYPT] = "return $c^d mod n$"     \
    }
#define RSA_COUNTER                     \
    {                                   \
        "multiplications", COST_PRODUCT \
    }

extern const Command rsa_command;
extern const Asking rsa_asking;

typedef struct {
    const char *name, *rule; /* phrases for its row */
    const char *formula;     /* for t, over P and Q */
    const char *sentence;    /* {0} is t */
    bool opens_lcm;
} RsaPeriod;

void rsa_run(Recorder *rec, const Input *input, const RsaPeriod *period);
/* The same for named operands: it works out what they leave open. */
void rsa_complete(Recorder *rec, const Input *input, const RsaPeriod *period);

/* The least odd number from `start` on that is coprime to t. */
uint64_t rsa_usable_exponent(mpz_srcptr t, uint64_t start);
/* Refuses an exponent, named E or d, that is not positive or has no inverse modulo t. */
void rsa_require_inverse(Recorder *rec, char name, CellId exponent, CellId t);
void rsa_require_different(Recorder *rec, mpz_srcptr p, mpz_srcptr q);
PanelRef rsa_table(Recorder *rec, Phrase title);
/* Returns the value as it stands in the row. */
CellId rsa_row(Recorder *rec, PanelRef table, const char *quantity, const char *rule, CellId value);

#endif
