/* To and from digits. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "host.h"

enum { DECIMAL = 10, LARGEST_BASE = 36 };

/* Like GMP's, it counts the digits of the next power of two, and so may be 1 too large. */
size_t mpz_sizeinbase(mpz_srcptr a, int base)
{
    const mp_bitcnt_t bits = bits_in(a);
    if (!bits)
        return 1;
    if (base & (base - 1))
        return (size_t)((double)bits / log2(base)) + 1;
    const int each = __builtin_ctz(base);
    return (size_t)((bits + each - 1) / each);
}

char *mpz_get_str(char *room, int base, mpz_srcptr a)
{
    if (!room && !(room = malloc(mpz_sizeinbase(a, abs(base)) + 2)))
        abort();
    char *digits = room;
    if (a->size < 0)
        *digits++ = '-';
    const size_t count = abs(base) == DECIMAL && mpz_size(a) <= DECIMAL_LIMBS
                             ? decimal_write(digits, a)
                             : host_write(digits, abs(base), a);
    digits[count] = '\0';
    for (size_t i = 0; base < -DECIMAL && i < count; i++)
        digits[i] = (char)toupper(digits[i]);
    return room;
}

static int value_of(unsigned char c)
{
    return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + DECIMAL : LARGEST_BASE;
}

/* White space may stand anywhere but just after the sign. */
int mpz_set_str(mpz_ptr r, const char *text, int base)
{
    const unsigned char *next = (const unsigned char *)text;
    while (isspace(*next))
        next++;
    const bool negative = *next == '-';
    next += negative;
    if (base > LARGEST_BASE)
        abort();
    if (value_of(*next) >= base)
        return -1;
    for (const unsigned char *c = next; *c; c++)
        if (!isspace(*c) && value_of(*c) >= base)
            return -1;
    for (r->size = 0; *next;) {
        uint64_t scale = 1, part = 0;
        for (; *next && scale <= UINT64_MAX / LARGEST_BASE; next++) {
            if (!isspace(*next)) {
                scale *= base;
                part = part * base + value_of(*next);
            }
        }
        mpz_mul_ui(r, r, scale);
        mpz_add_ui(r, r, part);
    }
    r->size = negative ? -r->size : r->size;
    return 0;
}
