/* Turns md4c's events into calls of the builder, and runs the lesson's commands. */
#include <md4c.h>
#include <stdlib.h>
#include <string.h>

#include "lesson/builder.h"
#include "lesson/lesson.h"

typedef struct {
    char *text;
    size_t line;
} Pending;

typedef enum { RAW_NONE, RAW_CODE, RAW_COMMANDS, RAW_MATHEMATICS, RAW_PICTURE } RawKind;

typedef struct {
    Builder builder;
    const char *counted, *end; /* lines have been counted up to `counted` */
    size_t line;               /* of the prepared text, from 0 */
    RawKind gathering;
    size_t pictures; /* that are open, one in the words of another */
    Text raw, tag;
    VECTOR(Pending) commands; /* wait for the end of any list or quote around them */
} Parser;

/* md4c stops only for a negative value. */
static int outcome(const Parser *parser)
{
    return parser->builder.source->refused ? -1 : 0;
}

static bool follow(Parser *parser, const char *text)
{
    if ((uintptr_t)text < (uintptr_t)parser->counted || (uintptr_t)text >= (uintptr_t)parser->end)
        return false;
    for (; parser->counted < text; parser->counted++)
        parser->line += *parser->counted == '\n';
    const Source *source = parser->builder.source;
    parser->builder.line = source->lines.items[MIN(parser->line, source->lines.count - 1)];
    return true;
}

static void end_tag(Parser *parser, const char *after)
{
    Builder *builder = &parser->builder;
    const char *tag = text_string(&parser->tag);
    if (parser->tag.length && !builder_tag(builder, tag, after)) {
        if (tag[1] != '/' && (is_letter(tag[2]) || strchr(tag, '=')))
            source_warn(builder->source, builder->line,
                        "The tag <%.*s> is not known, so it is shown as typed.",
                        (int)MIN(strcspn(tag + 1, " \n>"), (size_t)DECIMAL * 2), tag + 1);
        builder_text(builder, (Slice){tag, parser->tag.length});
    }
    text_truncate(&parser->tag, 0);
}

static void add_entity(Parser *parser, Slice entity)
{
    Text character = {0};
    if (!entity_decode(&character, entity)) {
        source_warn(parser->builder.source, parser->builder.line,
                    "%.*s is not known, so it is shown as typed.", (int)entity.length, entity.text);
        text_add_bytes(&character, entity.text, entity.length);
    }
    if (parser->gathering)
        text_add(&parser->raw, character.bytes);
    else
        builder_text(&parser->builder, (Slice){character.bytes, character.length});
    text_clear(&character);
}

static int on_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *context)
{
    Parser *parser = context;
    Builder *builder = &parser->builder;
    const bool in_place = follow(parser, text);
    if (type != MD_TEXT_HTML)
        end_tag(parser, "");
    if (parser->gathering == RAW_COMMANDS && *text == '\n') {
        VECTOR_PUSH(parser->commands,
                    (Pending){mem_copy_string(text_string(&parser->raw), parser->raw.length),
                              builder->line});
        text_truncate(&parser->raw, 0);
    } else if (type == MD_TEXT_ENTITY) {
        add_entity(parser, (Slice){text, size});
    } else if (parser->gathering) {
        source_restore(builder->source, &parser->raw, (Slice){text, size});
    } else if (type == MD_TEXT_HTML) {
        text_add_bytes(&parser->tag, text, size);
        if (size && text[size - 1] == '>')
            end_tag(parser, in_place ? text + size : "");
    } else if (type == MD_TEXT_BR) {
        builder_break(builder, " ");
    } else {
        builder_text(builder, (Slice){text, size});
    }
    return outcome(parser);
}

static void begin_raw(Parser *parser, RawKind kind)
{
    text_truncate(&parser->raw, 0);
    parser->gathering = kind;
}

static void read_address(Text *out, const Parser *parser, MD_ATTRIBUTE address)
{
    for (size_t i = 0; address.size && address.substr_offsets[i] < address.size; i++) {
        const Slice part = {address.text + address.substr_offsets[i],
                            address.substr_offsets[i + 1] - address.substr_offsets[i]};
        if (address.substr_types[i] != MD_TEXT_ENTITY || !entity_decode(out, part))
            source_restore(parser->builder.source, out, part);
    }
}

static Group group_of(MD_SPANTYPE type)
{
    return type == MD_SPAN_EM       ? GROUP_EMPHASIS
           : type == MD_SPAN_STRONG ? GROUP_STRONG
           : type == MD_SPAN_CODE   ? GROUP_CODE
                                    : GROUP_LINK;
}

static int on_span_start(MD_SPANTYPE type, void *detail, void *context)
{
    Parser *parser = context;
    Text address = {0};
    if (type == MD_SPAN_IMG && !parser->pictures++)
        begin_raw(parser, RAW_PICTURE);
    if (!parser->pictures && type == MD_SPAN_A) {
        read_address(&address, parser, ((const MD_SPAN_A_DETAIL *)detail)->href);
        builder_open_link(&parser->builder, text_string(&address));
    } else if (!parser->pictures) {
        builder_open(&parser->builder, group_of(type));
    }
    text_clear(&address);
    return outcome(parser);
}

static int on_span_end(MD_SPANTYPE type, void *detail, void *context)
{
    Parser *parser = context;
    Text address = {0};
    if (!parser->pictures) {
        builder_close(&parser->builder, group_of(type));
    } else if (type == MD_SPAN_IMG && !--parser->pictures) {
        const MD_ATTRIBUTE file = ((const MD_SPAN_IMG_DETAIL *)detail)->src;
        parser->gathering = RAW_NONE;
        follow(parser, file.text);
        read_address(&address, parser, file);
        builder_picture(&parser->builder, text_string(&address), text_string(&parser->raw));
    }
    text_clear(&address);
    return outcome(parser);
}

static RawKind kind_of_code(MD_ATTRIBUTE language)
{
    char *name = mem_copy_string(language.size ? language.text : "", language.size);
    const RawKind kind = same_ignoring_case(name, "numtrace") ? RAW_COMMANDS
                         : same_ignoring_case(name, "math") || same_ignoring_case(name, "{math}")
                             ? RAW_MATHEMATICS
                             : RAW_CODE;
    free(name);
    return kind;
}

static bool is_nest(MD_BLOCKTYPE type)
{
    return type == MD_BLOCK_QUOTE || type == MD_BLOCK_UL || type == MD_BLOCK_OL ||
           type == MD_BLOCK_LI;
}

static Nest nest_of(MD_BLOCKTYPE type)
{
    return type == MD_BLOCK_QUOTE ? NEST_QUOTE
           : type == MD_BLOCK_UL  ? NEST_BULLETS
           : type == MD_BLOCK_OL  ? NEST_NUMBERS
                                  : NEST_ITEM;
}

static void run_commands(Parser *parser);

static int on_block_start(MD_BLOCKTYPE type, void *detail, void *context)
{
    Parser *parser = context;
    Builder *builder = &parser->builder;
    if (builder->table_by_tag && type != MD_BLOCK_P)
        builder_end_table(builder);
    builder_end_block(builder);
    if (is_nest(type)) {
        builder_open_nest(builder, nest_of(type),
                          type == MD_BLOCK_OL ? ((const MD_BLOCK_OL_DETAIL *)detail)->start : 0,
                          false);
    } else if (type == MD_BLOCK_H) {
        builder_close_tags(builder);
        if (!builder->depth)
            run_commands(parser);
        builder_begin_heading(builder, ((const MD_BLOCK_H_DETAIL *)detail)->level);
    } else if (type == MD_BLOCK_CODE) {
        begin_raw(parser, kind_of_code(((const MD_BLOCK_CODE_DETAIL *)detail)->lang));
    } else if (type == MD_BLOCK_TABLE) {
        builder_begin_table(builder, false);
    } else if (type == MD_BLOCK_TR) {
        builder_begin_row(builder);
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        const MD_ALIGN align = ((const MD_BLOCK_TD_DETAIL *)detail)->align;
        builder_begin_cell(builder, align == MD_ALIGN_RIGHT    ? ALIGN_RIGHT
                                    : align == MD_ALIGN_CENTER ? ALIGN_CENTRE
                                                               : ALIGN_LEFT);
    } else if (type == MD_BLOCK_HR) {
        builder_add(builder, PART_RULE);
    }
    return outcome(parser);
}

static void run_commands(Parser *parser)
{
    Source *source = parser->builder.source;
    for (size_t i = 0; i < parser->commands.count; i++) {
        const Pending *command = &parser->commands.items[i];
        if (!source->refused &&
            !lesson_add_command(source->document, command->text, source->problem)) {
            Text cause = {0};
            problem_write(&cause, source->problem);
            problem_set(source->problem, source->problem->kind, "%.200s:%zu: %s", source->name,
                        command->line, text_string(&cause));
            source->refused = true;
            text_clear(&cause);
        }
        free(command->text);
    }
    parser->commands.count = 0;
}

static int on_block_end(MD_BLOCKTYPE type, void *detail, void *context)
{
    (void)detail;
    Parser *parser = context;
    Builder *builder = &parser->builder;
    const Slice raw = {text_string(&parser->raw), parser->raw.length};
    end_tag(parser, "");
    if (parser->gathering == RAW_CODE) {
        builder_code(builder, raw);
    } else if (parser->gathering == RAW_MATHEMATICS) {
        const Inset inset =
            source_read_formula(builder->source, INSET_DISPLAY, raw, raw, builder->line);
        builder_inset(builder, &inset);
    }
    parser->gathering = RAW_NONE;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
        builder_end_cell(builder);
    else if (type == MD_BLOCK_TABLE)
        builder_end_table(builder);
    else if (type == MD_BLOCK_DOC)
        builder_close_tags(builder);
    else if (is_nest(type))
        builder_close_nest(builder, nest_of(type), false);
    else
        builder_end_block(builder);
    if (!builder->depth && !builder->in_table)
        run_commands(parser);
    return outcome(parser);
}

void source_parse(Source *source, const Text *prepared)
{
    static const MD_PARSER events = {
        .flags = MD_FLAG_NOHTMLBLOCKS | MD_FLAG_TABLES,
        .enter_block = on_block_start,
        .leave_block = on_block_end,
        .enter_span = on_span_start,
        .leave_span = on_span_end,
        .text = on_text,
    };
    const char *text = text_string(prepared);
    Parser parser = {{source, .line = 1}, text, text + prepared->length};
    if (md_parse(text, (MD_SIZE)prepared->length, &events, &parser) != 0 && !source->refused) {
        problem_set(source->problem, PROBLEM_LIMIT,
                    "There is not enough memory to read %.200s. Split it.", source->name);
        source->refused = true;
    }
    builder_end_table(&parser.builder);
    run_commands(&parser);
    free(parser.builder.spans.items);
    free(parser.builder.nests.items);
    free(parser.builder.row_lengths.items);
    free(parser.commands.items);
    text_clear(&parser.raw);
    text_clear(&parser.tag);
}
