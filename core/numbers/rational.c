#include "numbers/rational.h"

#include "numbers/digits.h"

bool rational_is_whole(mpq_srcptr value)
{
    return mpz_cmp_ui(mpq_denref(value), 1) == 0;
}

static ValueStatus raise_to(mpq_ptr base, mpq_srcptr power)
{
    mpz_srcptr exponent = mpq_numref(power);
    if (!rational_is_whole(power) || (mpz_sgn(exponent) < 0 && mpq_sgn(base) == 0))
        return VALUE_UNDEFINED;
    if (power_too_large(mpq_numref(base), exponent) || power_too_large(mpq_denref(base), exponent))
        return VALUE_TOO_LARGE;
    /* Only 0 and ±1 get here with a huge exponent, and for them only its parity matters. */
    const uint64_t times = mpz_sizeinbase(exponent, 2) > 32
                               ? UINT64_C(2) + (mpz_odd_p(exponent) != 0)
                               : mpz_get_ui(exponent);
    mpz_pow_ui(mpq_numref(base), mpq_numref(base), times);
    mpz_pow_ui(mpq_denref(base), mpq_denref(base), times);
    if (mpz_sgn(exponent) < 0)
        mpq_inv(base, base);
    return VALUE_OK;
}

ValueStatus rational_apply(mpq_ptr left, char operation, mpq_srcptr right)
{
    mpz_ptr top = mpq_numref(left);
    if (operation == '^') {
        const ValueStatus status = raise_to(left, right);
        if (status != VALUE_OK)
            return status;
    } else if (operation == '/') {
        if (mpq_sgn(right) == 0)
            return VALUE_UNDEFINED;
        mpq_div(left, left, right);
    } else if (rational_is_whole(left) && rational_is_whole(right)) {
        (operation == '+'   ? mpz_add
         : operation == '-' ? mpz_sub
                            : mpz_mul)(top, top, mpq_numref(right));
    } else {
        (operation == '+' ? mpq_add : operation == '-' ? mpq_sub : mpq_mul)(left, left, right);
    }
    return digits_too_many(top) || digits_too_many(mpq_denref(left)) ? VALUE_TOO_LARGE : VALUE_OK;
}
