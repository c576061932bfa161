/* Turns what PDFs, word processors and other locales produce into the ASCII that the parser reads.
 */
#ifndef NUMTRACE_NUMBERS_NORMALISE_H
#define NUMTRACE_NUMBERS_NORMALISE_H

#include "support/text.h"

/* Appends `typed` with plain signs, digits and single spaces, trimmed; 2¹⁰ becomes 2^10.
 * Characters with no plain form are kept, so that a message can quote them. */
void normalise(Text *out, const char *typed);

#endif
