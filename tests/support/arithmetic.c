#include "support/arithmetic.h"

#include <stdlib.h>
#include <string.h>

#include "support/text.h"

typedef struct {
    const char *next;
    bool failed;
    mpz_srcptr modulus; /* left of a mod, powers are reduced as they are taken */
} Reader;

static void read_value(Reader *reader, mpq_ptr value);
static void read_signed(Reader *reader, mpq_ptr value);

static bool take(Reader *reader, const char *word)
{
    reader->next += strspn(reader->next, " ");
    const bool there = !reader->failed && starts_with(reader->next, word);
    reader->next += there ? strlen(word) : 0;
    return there;
}

static void expect(Reader *reader, const char *word)
{
    if (!take(reader, word))
        reader->failed = true;
}

static void read_number(Reader *reader, mpz_ptr value)
{
    const size_t length = strspn(reader->next, "0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    char *digits = mem_copy_string(reader->next, length), *end = NULL;
    unsigned long base = 10;
    reader->next += length;
    if (*reader->next == '_') {
        base = strtoul(reader->next + 1, &end, 10);
        reader->next = end;
    }
    reader->failed |= length == 0 || (base <= 36 && mpz_set_str(value, digits, (int)base) != 0);
    for (end = digits; base > 36 && *end; end += *end == ':') {
        mpz_mul_ui(value, value, base);
        mpz_add_ui(value, value, strtoul(end, &end, 10));
    }
    free(digits);
}

static void read_rounded(Reader *reader, mpq_ptr value, bool up)
{
    mpz_ptr top = mpq_numref(value);
    if (take(reader, "sqrt(")) {
        read_value(reader, value);
        expect(reader, ")");
        const bool exact = mpz_perfect_square_p(top);
        mpz_sqrt(top, top);
        mpz_add_ui(top, top, up && !exact);
    } else {
        read_value(reader, value);
        (up ? mpz_cdiv_q : mpz_fdiv_q)(top, top, mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
}

static void read_list(Reader *reader, mpq_ptr value, const char *name)
{
    mpq_t other;
    mpq_init(other);
    for (read_value(reader, value); take(reader, ",");) {
        read_value(reader, other);
        if (name[0] != 'm')
            (name[0] == 'g' ? mpz_gcd : mpz_lcm)(mpq_numref(value), mpq_numref(value),
                                                 mpq_numref(other));
        else if (name[1] == 'i' ? mpq_cmp(other, value) < 0 : mpq_cmp(other, value) > 0)
            mpq_set(value, other);
    }
    mpq_clear(other);
}

/* Reads a function's name and its arguments, and leaves the closing bracket. */
static bool read_call(Reader *reader, mpq_ptr value)
{
    static const char *const folds[] = {"min(", "max(", "gcd(", "lcm("};
    for (size_t i = 0; i < COUNT_OF(folds); i++) {
        if (take(reader, folds[i])) {
            read_list(reader, value, folds[i]);
            return true;
        }
    }
    const bool up = take(reader, "ceil(");
    if (up || take(reader, "floor(")) {
        read_rounded(reader, value, up);
    } else if (take(reader, "sign(")) {
        read_value(reader, value);
        mpq_set_si(value, mpq_sgn(value), 1);
    } else if (take(reader, "sqrt(")) {
        read_value(reader, value);
        reader->failed |= !mpz_root(mpq_numref(value), mpq_numref(value), 2);
    } else {
        return false;
    }
    return true;
}

static void read_atom(Reader *reader, mpq_ptr value)
{
    mpz_srcptr modulus = reader->modulus;
    mpq_set_ui(value, 0, 1);
    if (take(reader, "(")) {
        read_value(reader, value);
        expect(reader, ")");
        return;
    }
    reader->modulus = NULL;
    if (take(reader, "|")) {
        read_value(reader, value);
        mpq_abs(value, value);
        expect(reader, "|");
    } else if (read_call(reader, value)) {
        expect(reader, ")");
    } else {
        read_number(reader, mpq_numref(value));
    }
    reader->modulus = modulus;
}

static void read_signed(Reader *reader, mpq_ptr value)
{
    if (take(reader, "-")) {
        read_signed(reader, value);
        mpq_neg(value, value);
        return;
    }
    read_atom(reader, value);
    if (!take(reader, "^"))
        return;
    mpz_srcptr modulus = reader->modulus;
    mpq_t exponent;
    mpq_init(exponent);
    reader->modulus = NULL;
    read_signed(reader, exponent);
    reader->modulus = modulus;
    if (modulus) {
        mpz_powm(mpq_numref(value), mpq_numref(value), mpq_numref(exponent), modulus);
    } else {
        mpz_pow_ui(mpq_numref(value), mpq_numref(value), mpz_get_ui(mpq_numref(exponent)));
        mpz_pow_ui(mpq_denref(value), mpq_denref(value), mpz_get_ui(mpq_numref(exponent)));
        if (mpq_sgn(exponent) < 0)
            mpq_inv(value, value);
    }
    mpq_clear(exponent);
}

static void read_product(Reader *reader, mpq_ptr value)
{
    mpq_t other;
    mpq_init(other);
    read_signed(reader, value);
    for (bool times = false; (times = take(reader, "*")) || take(reader, "/");) {
        read_signed(reader, other);
        reader->failed |= !times && mpq_sgn(other) == 0;
        (times || reader->failed ? mpq_mul : mpq_div)(value, value, other);
    }
    mpq_clear(other);
}

static void read_sum(Reader *reader, mpq_ptr value)
{
    mpq_t other;
    mpq_init(other);
    read_product(reader, value);
    for (bool plus = false; (plus = take(reader, "+")) || take(reader, "-");) {
        read_product(reader, other);
        (plus ? mpq_add : mpq_sub)(value, value, other);
    }
    mpq_clear(other);
}

static const char *mod_ahead(const char *text)
{
    for (int depth = 0; *text && depth >= 0 && (depth > 0 || *text != ','); text++) {
        if (depth == 0 && starts_with(text, "mod"))
            return text;
        depth += (*text == '(') - (*text == ')');
    }
    return NULL;
}

static void read_value(Reader *reader, mpq_ptr value)
{
    const char *mod = mod_ahead(reader->next);
    if (!mod) {
        read_sum(reader, value);
        return;
    }
    mpq_t modulus;
    mpq_init(modulus);
    Reader right = {.next = mod + strlen("mod")};
    read_sum(&right, modulus);
    Reader left = {.next = reader->next,
                   .modulus = mpq_numref(modulus),
                   .failed = right.failed || mpq_sgn(modulus) == 0};
    if (!left.failed)
        read_sum(&left, value);
    expect(&left, "mod");
    if (!left.failed)
        mpz_mod(mpq_numref(value), mpq_numref(value), mpq_numref(modulus));
    reader->failed |= left.failed;
    reader->next = right.next;
    mpq_clear(modulus);
}

bool arithmetic_evaluate(mpq_ptr value, const char *text)
{
    Reader reader = {.next = text};
    read_value(&reader, value);
    return !reader.failed && !*reader.next;
}
