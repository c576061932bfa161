#include "export/json_writer.h"

Json json_on(Output *output, bool ascii)
{
    return (Json){.output = output, .ascii = ascii, .fresh = true};
}

/* < is escaped too, so that the text can stand inside an HTML script element. */
static void add_quoted(const Json *json, const char *string)
{
    Text *out = &json->output->text;
    text_add_char(out, '"');
    while (*string) {
        const uint32_t code = utf8_next(&string);
        if (code == '"' || code == '\\')
            text_add_format(out, "\\%c", (char)code);
        else if (code > 0xFFFF && json->ascii)
            text_add_format(out, "\\u%04x\\u%04x", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
        else if (code_is_control(code) || (code == '<' && is_one_of(*string, "/!")) ||
                 (code > '~' && json->ascii))
            text_add_format(out, "\\u%04x", code);
        else
            text_add_code(out, code);
    }
    text_add_char(out, '"');
}

static Text *begin_value(Json *json, const char *key)
{
    Text *out = &json->output->text;
    output_spill(json->output);
    text_add(out, json->fresh ? "" : json->new_line ? "," : ", ");
    if (json->new_line)
        text_add_format(out, "\n%*s", json->depth, "");
    json->fresh = json->new_line = false;
    if (key) {
        add_quoted(json, key);
        text_add(out, ": ");
    }
    return out;
}

void json_open(Json *json, const char *key, char bracket)
{
    text_add_char(begin_value(json, key), bracket);
    json->fresh = true;
    json->depth++;
}

void json_close(Json *json, char bracket)
{
    text_add_char(&json->output->text, bracket);
    json->fresh = json->new_line = false;
    if (--json->depth == 0)
        text_add_char(&json->output->text, '\n');
}

void json_break(Json *json)
{
    json->new_line = true;
}

void json_string(Json *json, const char *key, const char *string)
{
    Text *out = begin_value(json, key);
    if (string)
        add_quoted(json, string);
    else
        text_add(out, "null");
}

void json_text(Json *json, const char *key, Text *text)
{
    json_string(json, key, text_string(text));
    text_truncate(text, 0);
}

void json_count(Json *json, const char *key, uint64_t count)
{
    text_add_count(begin_value(json, key), count);
}

void json_truth(Json *json, const char *key, bool truth)
{
    json_raw(json, key, truth ? "true" : "false");
}

void json_raw(Json *json, const char *key, const char *value)
{
    text_add(begin_value(json, key), value);
}
