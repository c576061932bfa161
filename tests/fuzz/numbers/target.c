/* A typed line, read as a number and as a command. */
#include <stdlib.h>
#include <string.h>

#include "fuzzing.h"
#include "registry/request.h"

static void read_as_number(const char *line)
{
    Problem problem = {0};
    mpq_t value;
    mpq_init(value);
    if (!rational_read(value, line, &problem))
        require_fair_refusal(&problem);
    mpq_clear(value);
}

/* The title of an export is a command, and marking relies on its making the same trace. */
static void require_title_reads_back(const Trace *trace)
{
    Text title = {0};
    Problem problem = {0};
    trace_write_command(trace, true, &title);
    require_printable(&title, "");
    Trace *again = trace_from_line(text_string(&title), &problem);
    require(again || problem.kind == PROBLEM_CANCELLED, "the title is accepted", problem.message);
    if (again)
        require(again->method == trace->method && again->last_step == trace->last_step &&
                    strcmp(text_string(&again->arguments), text_string(&trace->arguments)) == 0,
                "the title reads back the same", text_string(&title));
    trace_free(again);
    text_clear(&title);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    char *line = mem_copy_string((const char *)bytes, length);
    Problem problem = {0};
    read_as_number(line);
    Trace *trace = trace_from_line(line, &problem);
    if (trace)
        require_title_reads_back(trace);
    else
        require_fair_refusal(&problem);
    trace_free(trace);
    free(line);
    return 0;
}
