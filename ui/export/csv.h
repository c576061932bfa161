/* Fields as RFC 4180 writes them. */
#ifndef NUMTRACE_EXPORT_CSV_H
#define NUMTRACE_EXPORT_CSV_H

#include "support/text.h"

/* Adds a comma unless `first`, and the field, quoted if it needs to be. */
void csv_add_field(Text *out, const char *field, bool first);
void csv_end_record(Text *out);

#endif
