/* Baby steps and giant steps: x = i·n + j with i, j < n, and g^j ≡ h·g^(−n·i). */
#include "algorithms/cryptography/logarithm.h"

#include <stdlib.h>

typedef struct {
    uint64_t power;
    int64_t exponent;
} Baby;

static int by_power(const void *left, const void *right)
{
    const Baby *a = left, *b = right;
    return (a->power > b->power) - (a->power < b->power);
}

bool logarithm_is_in_reach(mpz_srcptr p)
{
    static const uint64_t most = 100000000000;
    return mpz_cmp_ui(p, most) <= 0;
}

int64_t logarithm_of(Recorder *rec, mpz_srcptr h, mpz_srcptr g, mpz_srcptr p)
{
    mpz_ptr power = rec_integer(rec), stride = rec_integer(rec);
    mpz_sqrt(power, p);
    const int64_t most = mpz_get_si(power) + 1;
    Baby *babies = rec_array(rec, Baby, (size_t)most);
    int64_t n = 0;
    /* Stopping when 1 returns keeps the powers distinct, so that a match is the least. */
    for (mpz_set_ui(power, 1); n < most && (n == 0 || mpz_cmp_ui(power, 1) != 0); n++) {
        babies[n] = (Baby){mpz_get_ui(power), n};
        mpz_mul(power, power, g);
        mpz_mod(power, power, p);
    }
    qsort(babies, (size_t)n, sizeof *babies, by_power);
    mpz_invert(stride, power, p);
    mpz_set(power, h);
    for (int64_t i = 0; i < most; i++) {
        const Baby *match =
            bsearch(&(Baby){mpz_get_ui(power)}, babies, (size_t)n, sizeof *babies, by_power);
        if (match)
            return i * n + match->exponent;
        mpz_mul(power, power, stride);
        mpz_mod(power, power, p);
    }
    return NO_LOGARITHM;
}
