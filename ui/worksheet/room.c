/* A trace gives an inverse or a Bézout pair in one step, and a student needs paper for it. The room
 * is ruled and no table, whose first rows would show numbers that are still to be found. */
#include <string.h>

#include "asking/request.h"
#include "worksheet/worksheet.h"

enum { DONE_IN_THE_HEAD = 1, FEWEST_LINES = 4, MOST_LINES = 8, MOST_OPENED = 16 };

static void add_lines(Rooms *rooms, const char *purpose, size_t lines)
{
    size_t i = 0;
    while (i < rooms->count && strcmp(rooms->items[i].purpose, purpose) != 0)
        i++;
    if (i == rooms->count)
        VECTOR_PUSH(*rooms, (Room){.purpose = purpose});
    rooms->items[i].lines =
        (unsigned)MIN(MAX(rooms->items[i].lines + lines, FEWEST_LINES), MOST_LINES);
}

static void add_side_work(Rooms *rooms, const char *command)
{
    Request request = {0};
    Problem ignored;
    if (request_parse_line(&request, command, NULL, &ignored) &&
        request.method->command->side_work) {
        Trace *side = request_run(&request, NULL, &ignored);
        if (side && side->row_count > DONE_IN_THE_HEAD)
            add_lines(rooms, request.method->command->side_work, side->row_count);
        trace_free(side);
    }
    request_clear(&request);
}

Rooms worksheet_rooms(const Trace *trace)
{
    Rooms rooms = {0};
    Text command = {0};
    for (size_t i = 0, opened = 0; i < trace->steps.count && opened < MOST_OPENED; i++) {
        if (!trace_sub_command(trace, &trace->steps.items[i], &command))
            continue;
        add_side_work(&rooms, text_string(&command));
        text_truncate(&command, 0);
        opened++;
    }
    text_clear(&command);
    return rooms;
}
