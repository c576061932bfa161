/* Writes JSON, minding the commas. Every value takes a key, which is NULL inside an array. */
#ifndef NUMTRACE_EXPORT_JSON_WRITER_H
#define NUMTRACE_EXPORT_JSON_WRITER_H

#include "export/output.h"

enum { JSON_SCHEMA = 1 };

typedef struct {
    Output *output;
    bool ascii; /* escape everything beyond it */
    bool fresh; /* nothing written yet in the innermost array or object */
    int depth;
    bool new_line;
} Json;

Json json_on(Output *output, bool ascii);
/* `bracket` is one of [ { to open, and ] } to close. */
void json_open(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);
/* Starts the next value on a line of its own. */
void json_break(Json *json);
/* jansson has a json_string too, and the linker must not take one for the other. */
#define json_string json_write_string
/* NULL gives null. */
void json_string(Json *json, const char *key, const char *string);
/* Writes a text as a string, and empties it. */
void json_text(Json *json, const char *key, Text *text);
void json_count(Json *json, const char *key, uint64_t count);
void json_truth(Json *json, const char *key, bool truth);
/* A value that is JSON already. */
void json_raw(Json *json, const char *key, const char *value);

#endif
