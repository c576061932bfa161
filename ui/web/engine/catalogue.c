/* Every command with its standard example, for the front page. */
#include "web/engine/call.h"

bool serve_catalogue(Call *call)
{
    json_open(&call->json, "commands", '[');
    for (size_t i = 0; i < registry_count(); i++) {
        const Method *method = registry_method(i);
        if (method != registry_default(method->command))
            continue;
        Text example = {0};
        text_add_format(&example, "%s %s", method->command->name, method_example(method));
        json_open(&call->json, NULL, '{');
        json_string(&call->json, "topic", method->command->topic);
        json_string(&call->json, "summary", method->command->summary);
        json_text(&call->json, "example", &example);
        json_close(&call->json, '}');
    }
    json_close(&call->json, ']');
    return true;
}
