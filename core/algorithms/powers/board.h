/* A board of labelled lines for work modulo m, and the moduli that it is done in. */
#ifndef NUMTRACE_POWERS_BOARD_H
#define NUMTRACE_POWERS_BOARD_H

#include "numbers/effort.h"
#include "trace/recorder.h"

/* Starts as {.rec = rec}. It counts multiplications on the method's first counter. */
typedef struct {
    Recorder *rec;
    PanelRef panel;
    bool has_panel;
    Effort factorising, arithmetic;
    int64_t most; /* a bound on the multiplications so far */
    Phrase check; /* of the last value that only a theorem could give; it may be empty */
} Board;

/* Later lines go in a new panel. */
void board_turn(Board *board, Phrase title);
#define board_line(board, label, ...) board_line_phrase(board, label, PHRASE(__VA_ARGS__))
void board_line_phrase(Board *board, const char *label, Phrase mathematics);
/* Ends the run if its arithmetic would take too long. */
void board_spend(Board *board, uint64_t work);
void board_count(Board *board, uint64_t multiplications, uint64_t most, CellId m);
/* a mod m, which is a step unless a is a residue already. */
CellId board_reduce(Board *board, const char *label, CellId a, CellId m, unsigned line);

typedef struct {
    mpz_srcptr prime;
    uint64_t exponent;
} ModulusPart;

typedef struct {
    CellId m;
    ModulusPart *parts; /* by ascending primes */
    size_t count;
} Modulus;

/* False if m is too hard to factorise. */
bool modulus_try(Board *board, CellId m, Modulus *modulus);
/* The same, but it ends the run with a message that ends in `instead`. */
Modulus modulus_factorise(Board *board, CellId m, const char *instead);
bool modulus_is_prime(Modulus modulus);
/* Appends "2² * 5". */
void modulus_draft(Recorder *rec, Draft *draft, Modulus modulus);

/* x ≡ r (mod m) */
typedef struct {
    CellId r, m;
} Residue;

/* The Chinese remainder of two residues to coprime moduli, as steps. */
Residue board_join(Board *board, Residue one, Residue two, unsigned line);

/* Something that has a residue for each modulus, or NO_CELL. */
typedef struct Quantity Quantity;
struct Quantity {
    CellId (*modulo)(Quantity *quantity, Modulus modulus);
};

/* Finds it modulo each prime power, in a panel each, and joins the results. */
CellId board_by_prime_powers(Board *board, Quantity *quantity, Modulus modulus, unsigned split_line,
                             unsigned join_line);

#endif
