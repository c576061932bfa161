#include <stdlib.h>

#include "oracles/oracle.h"

static bool value_is(const Trace *trace, mpz_srcptr n,
                     void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    mpz_t value;
    mpz_init(value);
    operation(value, n, n + 1);
    const bool right = result_is(trace, "value", value);
    mpz_clear(value);
    return right;
}

static bool add_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    return count == 2 && value_is(trace, n, mpz_add);
}

static bool subtract_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    return count == 2 && value_is(trace, n, mpz_sub);
}

static bool multiply_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    return count == 2 && value_is(trace, n, mpz_mul);
}

static bool base_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    mpq_t base;
    mpq_init(base);
    mpq_set_ui(base, 2, 1);
    option_value(trace, "--to", base);
    char *digits = mpz_get_str(NULL, -(int)mpz_get_ui(mpq_numref(base)), n);
    const bool right = count == 1 && result_reads(trace, "digits", digits);
    free(digits);
    mpq_clear(base);
    return right;
}

#define COLUMN_EDGES                                                               \
    {                                                                              \
        "9999 1", "1000 1001", "1 9999", "1110 1011 --base 2", "-ff 1C --base 16", \
            "2^64-1 2^64-1 --base 2^32", "3725 -59 --base 60"                      \
    }

const Oracle digit_oracles[] = {
    {"base", base_agrees,
     .edges = {"0 --to 7", "-255 --to 16", "ff --from 16 --to 8", "1:2:5 --from 60 --to 36",
               "35 --to 36"}},
    {"add", add_agrees, .edges = COLUMN_EDGES},
    {"subtract", subtract_agrees, .edges = COLUMN_EDGES},
    {"multiply", multiply_agrees,
     .edges = {"999 99999", "1000 1000", "1101 1011 --base 2", "-ff 1C --base 16",
               "2^64-1 2^64-1 --base 2^32", "12345678 87654321 --base 10^4", "3725 59 --base 60",
               "1:2:5 59 --base 60 --from 60", "123456 654321 --cutoff 2",
               "200 100 --base 3 --from 10"}},
    {0},
};
