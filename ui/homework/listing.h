/* The rows of a roster's file, as clean text. */
#ifndef NUMTRACE_HOMEWORK_LISTING_H
#define NUMTRACE_HOMEWORK_LISTING_H

#include "support/problem.h"

typedef struct {
    size_t row; /* as a spreadsheet numbers it */
    Words fields;
} ListingRow;

/* Zeroed, it is empty. It has no empty rows. */
typedef struct {
    VECTOR(ListingRow) list;
    size_t width; /* of the longest */
    char separator;
    bool is_spaced; /* a space follows every separator, as in "Lee, Ann" */
} Listing;

/* Reads a CSV, or the first sheet of an .xlsx that has anything in it. */
bool listing_read(Listing *listing, const char *path, Problem *problem);
/* "" beyond the end of the row. */
const char *listing_field(const ListingRow *record, size_t column);
void listing_clear(Listing *listing);

/* Appends a user's text as one line of valid UTF-8, with single spaces and none at its ends. */
void text_add_clean(Text *out, const char *text);
/* Appends its letters and digits, in lower case and without Western accents. */
void text_add_folded(Text *out, const char *text);
/* Whether a text, folded, is in a list that has a space on both sides of each word. */
bool is_among(const char *text, const char *list);

#endif
