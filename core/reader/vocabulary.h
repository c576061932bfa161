/* The words that the reader itself knows. Lists of words have a space on both sides of each. */
#ifndef NUMTRACE_READER_VOCABULARY_H
#define NUMTRACE_READER_VOCABULARY_H

#include "reader/lexeme.h"

bool word_is_among(const char *word, const char *words);
/* False if the word names no function. */
/* The word that a common slip of spelling stands for, or the word itself. */
const char *word_respelt(const char *word);
bool word_function(const char *word, Function *function);
bool function_takes_list(Function function);
/* The name to write for a function. */
const char *function_name(Function function);
/* The value of "three" or "twelve"; −1 if it is no number. */
int64_t word_number(const char *word);
/* The base of "binary" or "hex"; 0 if it is none. */
Base word_base(const char *word);

/* Whether it makes one thing with a number after it: mod 7, base 2. */
bool word_takes_number(const char *word);

#endif
