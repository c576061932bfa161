#include <stdlib.h>
#include <string.h>

#include "document/embedded.h"
#include "lesson/source.h"

enum { HEXADECIMAL = 16, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF, LAST_CODE = 0x10FFFF };

bool entity_decode(Text *out, Slice entity)
{
    if (entity.text[1] == '#') {
        const bool hexadecimal = to_lower(entity.text[2]) == 'x';
        const unsigned long code =
            strtoul(entity.text + 2 + hexadecimal, NULL, hexadecimal ? HEXADECIMAL : DECIMAL);
        const bool valid =
            code && code <= LAST_CODE && (code < FIRST_SURROGATE || code > LAST_SURROGATE);
        text_add_code(out, valid ? (uint32_t)code : REPLACEMENT_CHARACTER);
        return true;
    }
    Text key = {0};
    text_add_format(&key, " %.*s=", (int)entity.length - 2, entity.text + 1);
    const char *found = strstr(embedded_text("ui/lesson/entities.txt"), key.bytes);
    for (const char *at = found ? found + key.length - 1 : ""; is_one_of(*at, "=+");) {
        char *end = NULL;
        text_add_code(out, (uint32_t)strtoul(at + 1, &end, HEXADECIMAL));
        at = end;
    }
    text_clear(&key);
    return found;
}
