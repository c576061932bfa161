#include "algorithms/euclid/trials.h"

enum { MOST_TRIALS = 10 * LARGEST_TRIAL };

#define WITHOUT_TRIALS \
    "Leave out -m: the default method rests on Euclid's algorithm, and needs no trials."

void trials_refuse(Recorder *rec)
{
    rec_refuse(
        rec, PROBLEM_LIMIT,
        "These numbers would need trial division past the limit of 1,000,000. " WITHOUT_TRIALS);
}

void trials_expect(Recorder *rec, const Input *input)
{
    mpz_ptr root = rec_integer(rec);
    uint64_t most = 0;
    for (size_t k = 0; k < input->numbers.count; k++) {
        mpz_abs(root, input_number(input, k));
        mpz_sqrt(root, root);
        most = MAX(most, mpz_cmp_ui(root, LARGEST_TRIAL) > 0 ? LARGEST_TRIAL : mpz_get_ui(root));
    }
    if (most * input->numbers.count > MOST_TRIALS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "So many large numbers could pass the limit of 10,000,000 trial "
                   "divisions. " WITHOUT_TRIALS);
}

void trials_bound(Recorder *rec, Phrase title, CellId a, CellId b)
{
    if (!euclid_only_pair(title))
        return;
    mpz_ptr sum = rec_integer(rec), root = rec_integer(rec);
    mpz_sqrt(sum, rec_value(rec, a));
    mpz_sqrt(root, rec_value(rec, b));
    mpz_add(sum, sum, root);
    const CellId most = rec_given(rec, "bound", sum);
    rec_bound(rec, TRIALS, most, "at most $floor(sqrt({0})) + floor(sqrt({1})) = {2}$", a, b, most);
}
