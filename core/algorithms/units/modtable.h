/* Tables of arithmetic modulo M: their command, and what their methods share. */
#ifndef NUMTRACE_UNITS_MODTABLE_H
#define NUMTRACE_UNITS_MODTABLE_H

#include "algorithms/units/moduli.h"

extern const Command modtable_command;

/* The largest modulus of a table with a few columns, and of one with a column for each residue. */
enum { MODTABLE_LONGEST = 10000, MODTABLE_WIDEST = 50 };

/* M, refused unless it is from 1 to `most`. `instead` says what answers a part of the question. */
CellId modtable_modulus(Recorder *rec, const Input *input, int most, const char *instead);
bool modtable_is_unit(const Recorder *rec, int64_t a, CellId m);
/* Checks a count of the units against φ(M), from the primes of M. */
void modtable_check_units(Recorder *rec, CellId m, CellId count);
/* A line such as "units: 1, 5, 7, 11". */
void modtable_list(Recorder *rec, PanelRef panel, const char *label, CellList list);
/* For a table whose size grows as M²: a modulus from 3 to 3·bits. */
void modtable_draw_small(Random *random, unsigned bits, Text *arguments);

#endif
