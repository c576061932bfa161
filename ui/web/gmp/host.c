/* Numbers cross in hexadecimal, the only form that BigInt reads and writes in linear time. */
#include "host.h"

#include <stdlib.h>

/* In imports.js. Each takes digits with their count, writes digits into `room`, and gives their
 * count. */
size_t bigint_multiply(char *room, const char *a, size_t a_count, const char *b, size_t b_count);
size_t bigint_divide(char *room, const char *a, size_t a_count, const char *b, size_t b_count);
size_t bigint_write(char *room, const char *a, size_t count, int base);

enum { DIGIT_BITS = 4, DIGITS_A_LIMB = GMP_NUMB_BITS / DIGIT_BITS, LAST_DIGIT = 15 };

static char *room_for(size_t limbs)
{
    char *room = malloc(limbs * DIGITS_A_LIMB + 1);
    if (!room)
        abort();
    return room;
}

static size_t write_hexadecimal(char *room, mpz_srcptr a)
{
    const size_t count = mpz_size(a) * DIGITS_A_LIMB;
    char *next = room + count;
    for (size_t i = 0; i < mpz_size(a); i++) {
        mp_limb_t limb = a->limbs[i];
        for (int digit = 0; digit < DIGITS_A_LIMB; digit++, limb >>= DIGIT_BITS)
            *--next = "0123456789abcdef"[limb & LAST_DIGIT];
    }
    return count;
}

static void read_hexadecimal(mpz_ptr r, const char *digits, size_t count)
{
    const size_t size = count / DIGITS_A_LIMB + 1;
    mp_limb_t *limbs = limbs_zeroed(r, size);
    for (size_t place = 0; place < count; place++) {
        const char c = digits[count - 1 - place];
        limbs[place / DIGITS_A_LIMB] |= (mp_limb_t)(c <= '9' ? c - '0' : c - 'a' + 10)
                                        << place % DIGITS_A_LIMB * DIGIT_BITS;
    }
    limbs_finish(r, size, false);
}

static void operate(mpz_ptr r, mpz_srcptr a, mpz_srcptr b,
                    size_t (*operation)(char *, const char *, size_t, const char *, size_t))
{
    char *room = room_for(mpz_size(a) + mpz_size(b));
    const size_t first = write_hexadecimal(room, a), second = write_hexadecimal(room + first, b);
    read_hexadecimal(r, room, operation(room, room, first, room + first, second));
    free(room);
}

void host_multiply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    operate(r, a, b, bigint_multiply);
}

void host_divide(mpz_ptr q, mpz_srcptr n, mpz_srcptr d)
{
    operate(q, n, d, bigint_divide);
}

size_t host_write(char *room, int base, mpz_srcptr a)
{
    char *digits = room_for(mpz_size(a));
    const size_t count = bigint_write(room, digits, write_hexadecimal(digits, a), base);
    free(digits);
    return count;
}
