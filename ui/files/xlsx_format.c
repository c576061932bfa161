/* A spreadsheet: the table that the CSV holds, with the cells to fill in shaded. */
#include "files/xlsx_format.h"

#include <unistd.h>

#include "marking/tables/records.h"

enum { LARGEST_CSV = 8 << 20 };

static bool tabulate_as_csv(Records *records, Part part, const ExportOptions *options)
{
    Output csv = {.most = LARGEST_CSV};
    csv_format.write(&csv, &(Document){.parts = {.items = &part, .count = 1}}, options);
    const bool fits = csv.text.length <= LARGEST_CSV;
    if (fits)
        records_split(records, text_string(&csv.text), ',');
    text_clear(&csv.text);
    return fits;
}

typedef struct {
    Workbook *workbook;
    Tab *tab;
    uint32_t row; /* the first that is free */
    bool titled;  /* a blank keeps the title that names its problem */
} Target;

/* The whole table tells which of a blank's gaps are to be filled. */
static void fill_tab(Target *target, const Records *shown, const Records *whole, bool blank)
{
    const Record *first = shown->list.items, *written = first, *end = VECTOR_END(shown->list);
    const char *title = field_text(shown, record_fields(shown, first));
    const uint32_t above = blank && starts_with(title, "numtrace ");
    if (above && target->titled)
        workbook_put(target->workbook, target->tab, (Box){target->row++, 0, BOX_TITLE, title});
    written += above;
    const uint32_t top = target->row;
    for (size_t r = 0; r < whole->list.count && (blank || written < end); r++) {
        const Record *row = &whole->list.items[r];
        const Record *same = written < end && written->line == row->line + above ? written++ : NULL;
        target->row = top + row->line;
        for (uint32_t c = 0; c < row->width; c++) {
            const char *text = same ? field_text(shown, record_find(shown, same, c)) : "";
            const BoxKind kind = r == 0                                          ? BOX_HEADING
                                 : blank && !*text && record_find(whole, row, c) ? BOX_TO_FILL
                                                                                 : BOX_GIVEN;
            workbook_put(target->workbook, target->tab, (Box){target->row - 1, c, kind, text});
        }
    }
}

static bool put_table(Target *target, const Part *part, const ExportOptions *options)
{
    Records shown = {0}, whole = {0};
    const bool fits =
        tabulate_as_csv(&whole, (Part){.kind = PART_TRACE, .trace = part->trace}, options) &&
        tabulate_as_csv(&shown, *part, options);
    if (fits)
        fill_tab(target, &shown, &whole, part->showing.blank);
    records_clear(&shown);
    records_clear(&whole);
    return fits;
}

bool xlsx_put_blank(Workbook *workbook, Tab *tab, uint32_t *row, const Trace *trace)
{
    Target target = {workbook, tab, *row};
    const bool fits =
        put_table(&target, &(Part){.kind = PART_TRACE, .trace = trace, .showing.blank = true},
                  &(ExportOptions){0});
    *row = target.row;
    return fits;
}

static void write_xlsx(Output *output, const Document *document, const ExportOptions *options)
{
    Workbook workbook = {0};
    Target target = {&workbook, workbook_add_tab(&workbook, "numtrace"), .titled = true};
    if (output->file && isatty(fileno(output->file)))
        problem_set(&output->failure, PROBLEM_INPUT,
                    "A spreadsheet cannot be shown in a terminal. Add -o FILE.xlsx.");
    else if (put_table(&target, document->parts.items, options))
        workbook_write(&workbook, &output->text, &output->failure);
    else
        problem_set(&output->failure, PROBLEM_LIMIT,
                    "This table is past the limit of 8 MiB for a spreadsheet. Choose csv.");
    workbook_clear(&workbook);
}

static bool read_xlsx(Text *text, const Text *bytes)
{
    Workbook workbook = {0};
    const bool read = workbook_is(bytes) && workbook_read(&workbook, bytes, "", &(Problem){0}) &&
                      !workbook.has_more;
    for (size_t i = 0; read && i < workbook.tabs.count; i++)
        tab_write_csv(&workbook.tabs.items[i], text);
    workbook_clear(&workbook);
    return read;
}

const Format xlsx_format = {"xlsx",
                            "xlsx",
                            "one table as a spreadsheet, which keeps 2/3 and long numbers",
                            HOLDS_PANEL,
                            .write = write_xlsx,
                            .read = read_xlsx};
