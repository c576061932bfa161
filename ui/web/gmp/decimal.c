/* Decimal digits without dividing the number, which is most of the cost of a wide table. A number
 * is Σ hᵢ·2^(32i), so with those powers kept in base 10^8, its places are sums of small products.
 */
#include <string.h>

#include "limbs.h"

enum {
    DECIMAL = 10,
    PLACE_DIGITS = 8,
    PLACE = 100000000,
    MOST_HALVES = 2 * DECIMAL_LIMBS,
    MOST_PLACES = MOST_HALVES * 5 / 4 + 4, /* 2^32 < 10^10 */
    ROWS_AT_ONCE = 4,
    ROWS_BETWEEN_CARRIES = 40 /* 40 · 2^32 · 10^8 < 2^64 */
};

typedef struct {
    uint32_t places[MOST_PLACES];
    size_t count;
} Power;

/* The powers up to 2^(32·last), each worked out when it is first needed. */
static const Power *powers_to(size_t last)
{
    static Power powers[MOST_HALVES];
    static size_t known;
    for (; known <= last; known++) {
        Power *power = &powers[known];
        const size_t before = known ? power[-1].count : 0;
        for (uint64_t carry = !known; carry || power->count < before; carry /= PLACE) {
            carry +=
                power->count < before ? (uint64_t)power[-1].places[power->count] << HALF_BITS : 0;
            power->places[power->count++] = (uint32_t)(carry % PLACE);
        }
    }
    return powers;
}

/* Gives the count of places without leading zeros, but at least 1. */
static size_t carry_through(uint64_t *places, size_t count)
{
    size_t i = 0;
    for (; i < count || places[i]; i++) {
        const uint64_t carry = places[i] / PLACE;
        places[i] -= carry * PLACE;
        places[i + 1] += carry;
    }
    while (i > 1 && !places[i - 1])
        i--;
    return i;
}

static size_t write_places(char *room, const uint64_t *places, size_t count)
{
    size_t length = (count - 1) * PLACE_DIGITS + 1;
    for (uint64_t top = places[count - 1]; top >= DECIMAL; top /= DECIMAL)
        length++;
    for (char *next = room + length; next > room; places++) {
        uint32_t place = (uint32_t)*places;
        for (int digit = 0; digit < PLACE_DIGITS && next > room; digit++, place /= DECIMAL)
            *--next = (char)('0' + place % DECIMAL);
    }
    return length;
}

size_t decimal_write(char *room, mpz_srcptr a)
{
    uint64_t places[MOST_PLACES];
    const size_t rows = (halves_in(a) + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE * ROWS_AT_ONCE;
    const Power *powers = powers_to(rows ? rows - 1 : 0);
    size_t count = 1;
    memset(places, 0, (rows * 5 / 4 + 4) * sizeof *places);
    for (size_t row = 0; row < rows; row += ROWS_AT_ONCE) {
        const Power *power = &powers[row];
        const uint64_t low = a->limbs[row / 2], high = mpz_getlimbn(a, (mp_size_t)row / 2 + 1),
                       h[] = {(Half)low, low >> HALF_BITS, (Half)high, high >> HALF_BITS};
        count = power[3].count;
        for (size_t i = 0; i < count; i++)
            places[i] += h[0] * power[0].places[i] + h[1] * power[1].places[i] +
                         h[2] * power[2].places[i] + h[3] * power[3].places[i];
        if ((row + ROWS_AT_ONCE) % ROWS_BETWEEN_CARRIES == 0)
            carry_through(places, count);
    }
    return write_places(room, places, carry_through(places, count));
}
