#include "layout/printout.h"

#include <stdlib.h>
#include <string.h>

#include "layout/caption.h"
#include "layout/prose.h"
#include "layout/sheet.h"
#include "layout/symbols.h"
#include "trace/grid.h"

typedef struct {
    Printout *printout;
    View view;
    size_t bytes;
    Text text; /* of the line at hand, with its cells */
    VECTOR(CellId) cells;
    size_t decision, decision_end;
} Printer;

/* Where the worked number that starts at `x` ends; `x` itself if none does, or it is cut short. */
static int slot_end(const Trace *trace, const Line *line, int x, int end)
{
    const Glyph *glyphs = line->glyphs.items;
    const CellId id = glyphs[x].cell;
    if (id == NO_CELL || id & GRID_NUMBER || !trace_cell(trace, id)->value ||
        !trace_cell(trace, id)->worked ||
        (x > 0 && glyphs[x - 1].cell == id &&
         !symbol_unraised(glyphs[x - 1].code) == !symbol_unraised(glyphs[x].code)))
        return x;
    int after = x + 1;
    while (after < end && glyphs[after].cell == id &&
           !symbol_unraised(glyphs[after].code) == !symbol_unraised(glyphs[x].code))
        after++;
    return (size_t)(after - x) <
                   digits_count(trace_cell(trace, id)->value, trace_cell_base(trace, id))
               ? x
               : after;
}

static void add_part(Printer *printer, const Line *line, int x, int end)
{
    const Glyph *glyphs = line->glyphs.items;
    for (end = MIN(end, line_width(line)); glyphs && x < end;) {
        const int after = slot_end(printer->view.trace, line, x, end);
        if (after == x) {
            const CellId id = glyphs[x].cell;
            const bool decides =
                !(id & GRID_NUMBER) && trace_cell(printer->view.trace, id)->decides;
            const uint32_t code = glyphs[x++].code;
            if (decides && !printer->decision_end)
                printer->decision = printer->text.length;
            if (code && !(code == ' ' && x < end && glyphs[x].code == ' '))
                text_add_code(&printer->text, code == SLOT_SIGN || code == '|' ? ' ' : code);
            if (decides)
                printer->decision_end = printer->text.length;
            continue;
        }
        /* A term brings its sign, which is the slot's: "− 5" stands where a blank has "+ ___". */
        text_add(&printer->text, after > x + 1 && glyphs[x + 1].code == ' ' ? "+ " : "");
        text_add(&printer->text, symbol_unraised(glyphs[x].code) ? "^" : "");
        text_add_char(&printer->text, SLOT_SIGN);
        VECTOR_PUSH(printer->cells, glyphs[x].cell);
        x = after;
    }
}

static const char *keep_text(Printer *printer)
{
    const char *kept = arena_copy_string(&printer->printout->arena, text_string(&printer->text),
                                         printer->text.length);
    printer->bytes += printer->text.length;
    text_truncate(&printer->text, 0);
    return kept;
}

/* `note` may be NULL. */
static void end_line(Printer *printer, PrintedLine printed, const Line *note)
{
    if (printed.role == PRINTED_ROW) {
        printed.decision = printer->decision;
        printed.decision_end = printer->decision_end;
    }
    printed.text = keep_text(printer);
    if (note)
        add_part(printer, note, 0, line_width(note));
    printed.note = keep_text(printer);
    CellId *cells = arena_new(&printer->printout->arena, printer->cells.count + 1, sizeof *cells);
    for (size_t i = 0; i < printer->cells.count; i++)
        cells[i] = printer->cells.items[i];
    printed.cells = cells;
    printer->cells.count = printer->decision = printer->decision_end = 0;
    VECTOR_PUSH(printer->printout->lines, printed);
}

static bool has_room(const Printer *printer)
{
    return printer->bytes < printer->printout->most_bytes;
}

static void print_row(Printer *printer, const Block *block, size_t at, const Line *line)
{
    PrintedLine printed = {.role = PRINTED_ROW, .panel = block->index, .step = block->panel->step};
    RowRef place = {0};
    int part = 0;
    const Row *row = block->panel->kind == PANEL_GRID
                         ? NULL
                         : block_row_at(block, &printer->view, at, &place, &part);
    Line note = {.ascii = line->ascii};
    if (part < 0 || (row && row->kind == ROW_RULE))
        return;
    if (row && line_width(line) > block->width)
        typeset_slot(&note, &printer->view, row->note, NOWHERE, false);
    printed.row = place.row;
    printed.aside = row && row->aside;
    printed.step = row ? row->step : printed.step;
    if (block->panel->kind != PANEL_TABLE)
        add_part(printer, line, 0, row ? block->width : line_width(line));
    for (int c = 0, x = 0; block->panel->kind == PANEL_TABLE && c < (int)block->widths.count; c++) {
        text_add_char(&printer->text, '|');
        add_part(printer, line, x, x + block->widths.items[c]);
        x += block->widths.items[c] + block->gap;
    }
    end_line(printer, printed, &note);
    line_clear(&note);
}

static void print_panels(Printer *printer)
{
    Sheet sheet = {0};
    Line line = {.ascii = printer->view.ascii};
    sheet_measure(&sheet, &printer->view, 0);
    for (size_t at = 0; at < sheet.height && has_room(printer); at++) {
        const Block *block = sheet_block_at(&sheet, at);
        sheet_draw_line(&sheet, &printer->view, at, &line);
        if (line_width(&line) == 0)
            continue;
        if (at >= block->top + block->head) {
            print_row(printer, block, at - block->top, &line);
            continue;
        }
        add_part(printer, &line, 0, line_width(&line));
        end_line(printer,
                 (PrintedLine){.role = at < block->top ? PRINTED_TITLE : PRINTED_HEADING,
                               .panel = block->index,
                               .step = block->panel->step},
                 NULL);
    }
    line_clear(&line);
    sheet_clear(&sheet);
}

/* Empties the list. Joined, its last line is the note of those before. */
static void print_prose(Printer *printer, Lines *lines, PrintedRole role, bool joined)
{
    for (size_t i = 0; i < lines->count; i++) {
        add_part(printer, &lines->items[i], 0, line_width(&lines->items[i]));
        Line note = {.ascii = printer->view.ascii};
        if (joined && i + 2 == lines->count) {
            line_add(&note, ". ", STYLE_PLAIN);
            line_add_aligned(&note, &lines->items[++i], 0, true);
        }
        if (joined && i + 1 < lines->count)
            text_add(&printer->text, ". ");
        else
            end_line(printer,
                     (PrintedLine){
                         .role = role, .panel = NO_PANEL, .step = printer->view.trace->last_step},
                     &note);
        line_clear(&note);
    }
    lines_clear(lines);
}

static void print_explanation(Printer *printer, StepNumber last)
{
    const bool markdown = printer->printout->markdown;
    const int width = markdown ? NEVER_WRAP : PROSE_WIDTH;
    View then = printer->view;
    Lines lines = {0};
    caption_prose(&lines, then.trace->method->about, then.ascii, width);
    caption_pseudocode(&lines, &then, width, NULL);
    print_prose(printer, &lines, PRINTED_ABOUT, false);
    printer->bytes = 0;
    for (then.step = 1; then.step <= last && !view_is_finished(&then) && has_room(printer);
         then.step = next_listed_step(then.trace, then.step)) {
        caption_step(&lines, &then, NEVER_WRAP);
        print_prose(printer, &lines, PRINTED_STEP, markdown);
    }
}

void printout_fill(const Setter *setter, Printout *printout)
{
    Printer printer = {.printout = printout, .view = view_of(printout->trace, setter->ascii)};
    Lines lines = {0};
    print_panels(&printer);
    View then = printer.view;
    then.step = printout->step ? printout->step : then.step;
    if (printout->explained) {
        print_explanation(&printer, then.step);
    } else if (printout->step) {
        caption_step(&lines, &then, NEVER_WRAP);
        print_prose(&printer, &lines, PRINTED_STEP, false);
    }
    caption_answer(&lines, &printer.view, NEVER_WRAP);
    print_prose(&printer, &lines, PRINTED_RESULT, false);
    caption_check(&lines, &printer.view, NEVER_WRAP);
    print_prose(&printer, &lines, PRINTED_CHECK, false);
    caption_cost(&lines, &printer.view, printout->explained,
                 printout->markdown ? NEVER_WRAP
                                    : caption_cost_width(printout->trace, printout->explained));
    print_prose(&printer, &lines, PRINTED_COST, false);
    text_clear(&printer.text);
    free(printer.cells.items);
}
