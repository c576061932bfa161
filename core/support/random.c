#include "support/random.h"

uint64_t random_next(Random *random)
{
    uint64_t z = random->state += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
}

uint64_t random_between(Random *random, uint64_t low, uint64_t high)
{
    const uint64_t size = high - low + 1;
    return size ? low + random_next(random) % size : random_next(random);
}

void random_bits(Random *random, mpz_ptr value, unsigned bits)
{
    mpz_set_ui(value, 1);
    for (unsigned left = bits - 1; left > 0;) {
        const unsigned chunk = left < 32 ? left : 32;
        mpz_mul_2exp(value, value, chunk);
        mpz_add_ui(value, value, (uint64_t)(random_next(random) >> (64 - chunk)));
        left -= chunk;
    }
}
