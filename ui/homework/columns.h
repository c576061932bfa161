/* What the columns of a roster hold: by their headings, and failing that by their values. */
#ifndef NUMTRACE_HOMEWORK_COLUMNS_H
#define NUMTRACE_HOMEWORK_COLUMNS_H

#include "homework/listing.h"
#include "homework/roster.h"

typedef enum {
    FACT_NAME,
    FACT_GIVEN_NAME,
    FACT_FAMILY_NAME,
    FACT_NUMBER, /* the institution's */
    FACT_PLATFORM_ID,
    FACT_LOGIN,
    FACT_EMAIL,
    FACT_SECTION,
    FACT_ROLE,
    FACT_COUNT
} Fact;

#define NO_COLUMN SIZE_MAX

typedef struct {
    Platform platform;
    const ListingRow *headings; /* NULL if there are none */
    size_t first;               /* the first record after them */
    size_t at[FACT_COUNT];      /* or NO_COLUMN */
    bool is_guessed[FACT_COUNT];
} Columns;

/* There must be a record. */
Columns columns_find(const Listing *listing);
/* Whether the platform needs the column to know a student by. */
bool column_is_identity(const Columns *columns, size_t column);
/* Its own, or one made up for it. */
const char *column_heading(const Columns *columns, size_t column);
/* Appends "the name from 'Student', the email address from column 3". */
void columns_describe(Text *out, const Columns *columns);

#endif
