/* Tables, whose rows may differ in length until they end. */
#include <stdlib.h>

#include "lesson/builder.h"

enum { MOST_COLUMNS = 128 };

void builder_begin_table(Builder *builder, bool by_tag)
{
    builder_end_table(builder);
    builder_end_block(builder);
    builder->in_table = true;
    builder->table_by_tag = by_tag;
}

/* Words between the cells, such as a caption, go into the next. */
void builder_end_cell(Builder *builder)
{
    if (!builder->in_cell)
        return;
    builder_close(builder, GROUP_LINK);
    const Spans cell = builder_take_spans(builder);
    VECTOR_PUSH(builder->table.cells, cell);
    VECTOR_END(builder->row_lengths)[-1]++;
    builder->in_cell = false;
    builder->style_count = 0;
}

void builder_begin_row(Builder *builder)
{
    builder_end_cell(builder);
    if (builder->in_table && (!builder->row_lengths.count || VECTOR_END(builder->row_lengths)[-1]))
        VECTOR_PUSH(builder->row_lengths, 0);
}

void builder_begin_cell(Builder *builder, Alignment alignment)
{
    if (!builder->in_table)
        return;
    builder_end_cell(builder);
    if (!builder->row_lengths.count)
        builder_begin_row(builder);
    if (VECTOR_END(builder->row_lengths)[-1] == builder->table.columns.count)
        VECTOR_PUSH(builder->table.columns, alignment);
    if (builder->table.columns.count > MOST_COLUMNS)
        source_refuse(builder->source, builder->line, "128 columns in a table");
    builder_count(builder, 1);
    builder->in_cell = true;
}

void builder_end_table(Builder *builder)
{
    if (!builder->in_table)
        return;
    builder_end_cell(builder);
    const TextTable ragged = builder->table;
    TextTable table = {
        .columns = {ragged.columns.items, ragged.columns.count, ragged.columns.capacity}};
    for (size_t r = 0, next = 0; r < builder->row_lengths.count; r++) {
        const size_t length = builder->row_lengths.items[r];
        /* The last \\ of a tabular starts no row. */
        if (!length || (builder->table_by_tag && length == 1 && !ragged.cells.items[next].count)) {
            next += length;
            continue;
        }
        builder_count(builder, table.columns.count - length);
        for (size_t c = 0; c < (builder->source->refused ? length : table.columns.count); c++)
            VECTOR_PUSH(table.cells, c < length ? ragged.cells.items[next + c] : (Spans){0});
        next += length;
    }
    free(ragged.cells.items);
    builder->table = (TextTable){0};
    builder->row_lengths.count = 0;
    builder->in_table = false;
    if (table.cells.count)
        builder_add(builder, PART_TABLE)->table = table;
    else
        free(table.columns.items);
}
