/* LaTeX outside mathematics, and Pandoc's divisions, rewritten as the HTML that means the same. */
#include <string.h>
#include <strings.h>

#include "lesson/preparer.h"

enum { MOST_THEOREMS = 100, LONGEST_OPTION = 400 };

/* Each name, and then its title. */
static const char theorems[] =
    " theorem Theorem thm Theorem lemma Lemma lem Lemma corollary Corollary cor Corollary "
    "proposition Proposition prop Proposition definition Definition defn Definition def Definition "
    "dfn Definition example Example eg Example exmp Example exm Example exercise Exercise "
    "exr Exercise exer Exercise problem Problem question Question solution Solution remark Remark "
    "rem Remark "
    "rmk Remark note Note notation Notation claim Claim fact Fact conjecture Conjecture "
    "axiom Axiom algorithm Algorithm observation Observation hint Hint warning Warning tip Tip "
    "abstract Abstract proof Proof ";

static const struct {
    const char *names, *open, *close;
} blocks[] = {{" itemize description ", "<ul>", "</ul>"},
              {" enumerate ", "<ol>", "</ol>"},
              {" quote quotation ", "<blockquote>", "</blockquote>"},
              {" tabular ", "<table><td>", "</table>"},
              {" center flushleft flushright document table figure subequations ", "<div>",
               "</div>"}},
  wrappers[] = {{" textbf paragraph ", "<strong>", "</strong>"},
                {" emph textit textsl underline caption ", "<em>", "</em>"},
                {" texttt ", "<code>", "</code>"},
                {" text textrm textsf textsc textup mbox ", "", ""},
                {" footnote ", " (", ")"},
                {" url ", "<", ">"},
                {" title chapter ", "<h1>", "</h1>"},
                {" section ", "<h2>", "</h2>"},
                {" subsection ", "<h3>", "</h3>"},
                {" subsubsection ", "<h4>", "</h4>"},
                {" author date ", "<div><em>", "</em></div>"}},
  words[] = {
      {" qed blacksquare ", "∎"},
      {" dots ldots ", "…"},
      {" quad qquad hfill ", " "},
      {" LaTeX ", "LaTeX"},
      {" newline par newpage clearpage pagebreak bigskip medskip smallskip ", "<div>"},
      {" noindent maketitle tableofcontents centering qedhere hline toprule midrule bottomrule ",
       ""}};

Slice theorem_title(Slice name)
{
    for (const char *at = theorems + 1, *title = NULL; *at; at = title + strcspn(title, " ") + 1) {
        title = at + strcspn(at, " ") + 1;
        if ((size_t)(title - at) == name.length + 1 && strncasecmp(at, name.text, name.length) == 0)
            return (Slice){title, strcspn(title, " ")};
    }
    return (Slice){""};
}

/* Appends the title of a theorem or its like. */
static bool add_title(Text *out, const Preparer *preparer, Slice name)
{
    for (size_t i = 0; i < preparer->theorems.count; i++)
        if (slice_is(name, preparer->theorems.items[i])) {
            text_add(out, preparer->titles.items[i]);
            return true;
        }
    const Slice title = theorem_title(name);
    if (title.length)
        text_add_bytes(out, title.text, title.length);
    return title.length;
}

/* The ] of an option that starts here, on the same line; or NULL. */
static const char *option_end(const char *at)
{
    const char *start = at;
    for (int depth = 0; *start == '[' && *at && *at != '\n' && at - start < LONGEST_OPTION; at++)
        if ((depth += (*at == '[') - (*at == ']')) == 0)
            return at;
    return NULL;
}

static const char *after_option(const char *at)
{
    return option_end(at) ? option_end(at) + 1 : at;
}

static const char *after_group(const char *at)
{
    return *at == '{' && group_end(at) ? group_end(at) : at;
}

static const char *open_until(Preparer *preparer, const char *inside, const char *end,
                              const char *open, const char *close)
{
    text_add(preparer->out, open);
    VECTOR_PUSH(preparer->closers, (Closer){end, close});
    return inside;
}

static const char *take_environment(Preparer *preparer, const char *at, bool begins)
{
    const char *end = after_group(at);
    if (end - at < 3)
        return NULL;
    const Slice name = {at + 1, (size_t)(end - at) - 2 - (end[-2] == '*')};
    size_t block = 0;
    while (block < COUNT_OF(blocks) && !slice_among(name, blocks[block].names))
        block++;
    Text title = {0};
    if (block == COUNT_OF(blocks) && (!name.length || !add_title(&title, preparer, name)))
        return NULL;
    preparer->depth += begins ? 1 : -(size_t)(preparer->depth > 0);
    const bool proof = slice_is(name, "proof");
    if (block < COUNT_OF(blocks)) {
        text_add(preparer->out, begins ? blocks[block].open : blocks[block].close);
        end = begins ? after_option(end) : end;
        if (slice_is(name, "tabular")) {
            preparer->in_tabular = begins;
            end = begins ? after_group(end) : end;
        }
    } else if (!begins) {
        text_add(preparer->out, proof ? " ∎</div>" : "</div>");
    } else if (!option_end(end)) {
        text_add_format(preparer->out, proof ? "<div><em>%s.</em> " : "<div><strong>%s.</strong> ",
                        title.bytes);
    } else {
        text_add_format(preparer->out, proof ? "<div><em>" : "<div><strong>%s</strong> (",
                        title.bytes);
        end = open_until(preparer, end + 1, option_end(end), "", proof ? ".</em> " : "). ");
    }
    text_clear(&title);
    return end;
}

static const char *take_new_theorem(Preparer *preparer, const char *at)
{
    const char *name_end = after_group(at), *title = after_option(name_end),
               *end = after_group(title);
    if (name_end == at || end == title || preparer->theorems.count == MOST_THEOREMS ||
        memchr(title, '\n', (size_t)(end - title)) || end - title > LONGEST_OPTION)
        return NULL;
    words_add_bytes(&preparer->theorems, at + 1, (size_t)(name_end - at - 2));
    words_add_bytes(&preparer->titles, title + 1, (size_t)(end - title - 2));
    return after_option(end);
}

/* A macro of the lesson's own, outside any dollars. */
static const char *take_macro(Preparer *preparer, const char *at, Slice name)
{
    const int arity = macros_arity(&preparer->source->tex.macros, name);
    const char *end = name.text + name.length;
    for (int i = 0; i < arity; i++)
        end = after_group(end);
    if (arity < 0)
        return NULL;
    const Slice typed = {at, (size_t)(end - at)};
    preparer_add_inset(preparer, source_read_formula(preparer->source, INSET_INLINE, typed, typed,
                                                     preparer->line));
    return end;
}

static const char *take_with_argument(Preparer *preparer, const char *at, Slice name,
                                      const char *after)
{
    const char *group = after_option(after), *end = after_group(group);
    if (end == group)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(wrappers); i++)
        if (slice_among(name, wrappers[i].names))
            return open_until(preparer, group + 1, end - 1, wrappers[i].open, wrappers[i].close);
    if (slice_is(name, "href") && after_group(end) != end &&
        !memchr(group, '\n', (size_t)(end - group))) {
        text_add_format(preparer->out, "<a href=\"%.*s\">", (int)(end - group - 2), group + 1);
        return open_until(preparer, end + 1, after_group(end) - 1, "", "</a>");
    }
    if (slice_is(name, "includegraphics") && !memchr(group, '\n', (size_t)(end - group))) {
        text_add_format(preparer->out, "<img src=\"%.*s\">", (int)(end - group - 2), group + 1);
        return end;
    }
    if (slice_among(name, " ref eqref ")) {
        preparer_add_inset(preparer,
                           (Inset){INSET_REFERENCE, NULL,
                                   source_keep(preparer->source, (Slice){at, (size_t)(end - at)}),
                                   preparer->line});
        return end;
    }
    return slice_among(name, " label vspace hspace usepackage documentclass theoremstyle index ")
               ? end
               : NULL;
}

const char *take_prose_command(Preparer *preparer, const char *at)
{
    const Slice name = command_at(at);
    const char *after = name.text + name.length,
               *end = macros_define(&preparer->source->tex.macros, at);
    if (end)
        return end;
    if (slice_is(name, "\\") &&
        (preparer->in_tabular || (preparer->depth && after[strspn(after, " ")] == '\n'))) {
        text_add(preparer->out, preparer->in_tabular ? "<tr><td>" : "<br>");
        return after;
    }
    if (starts_with(at, "\\@ref(") || starts_with(at, "\\\\ref{") || starts_with(at, "\\\\eqref{"))
        source_warn(preparer->source, preparer->line, "This reference is shown as typed.");
    if (!is_letter(*name.text) || (at > preparer->line_start && at[-1] == ':'))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (slice_among(name, words[i].names)) {
            text_add(preparer->out, words[i].open);
            return after + (starts_with(after, "{}") ? 2 : 0);
        }
    if (slice_is(name, "item")) {
        text_add(preparer->out, "<li>");
        return option_end(after)
                   ? open_until(preparer, after + 1, option_end(after), "<strong>", "</strong>")
                   : after;
    }
    after += *after == '*' && after[1] == '{';
    end = slice_among(name, " begin end ") ? take_environment(preparer, after, *name.text == 'b')
          : slice_is(name, "newtheorem")   ? take_new_theorem(preparer, after)
                                           : take_with_argument(preparer, at, name, after);
    end = end ? end : take_macro(preparer, at, name);
    const char *shown = slice_among(name, " begin end ") ? after_group(after) : after;
    if (!end && name.length > 1)
        source_warn(
            preparer->source, preparer->line,
            "%.*s is not known outside a formula, so it is shown as typed.",
            (int)MIN(MIN((size_t)(shown - at), strcspn(at, "\n")), (size_t)LONGEST_OPTION / 8), at);
    return end;
}

/* Opens a block of some kind, whose own title runs from `own` up to `own_end`, if it has one. */
static const char *open_block(Preparer *preparer, Slice kind, const char *own, const char *own_end,
                              const char *end)
{
    Text title = {0};
    /* The author may have written the title themselves. */
    const char *next = end + strspn(end, " \n");
    const bool titled =
        !starts_with(next, "**") && !starts_with(next, "__") && add_title(&title, preparer, kind);
    text_add_format(preparer->out,
                    !titled   ? "<div>%s"
                    : own_end ? "<div><strong>%s</strong> ("
                              : "<div><strong>%s.</strong> ",
                    text_string(&title));
    text_clear(&title);
    if (!own_end)
        return end;
    text_add(preparer->out, titled ? "" : "<strong>");
    VECTOR_PUSH(preparer->closers, (Closer){own_end, titled ? "). " : "</strong><div>", end});
    return own;
}

static Slice letters_at(const char *at)
{
    size_t length = 0;
    while (is_letter(at[length]))
        length++;
    return (Slice){at, length};
}

/* Obsidian's and GitHub's "> [!theorem] Fermat". */
static const char *take_callout(Preparer *preparer, const char *at, const char *end)
{
    const Slice kind = letters_at(at + strlen("[!"));
    const char *own = kind.text + kind.length;
    if (!kind.length || *own != ']')
        return NULL;
    own += strspn(own, "]+- ");
    if (own == end && !theorem_title(kind).length)
        return open_block(preparer, kind, kind.text, kind.text + kind.length, end);
    return open_block(preparer, kind, own, own < end ? end : NULL, end);
}

const char *take_division(Preparer *preparer, const char *at)
{
    const char *end = at + strcspn(at, "\n"), *word = at + strspn(at, ":");
    if (starts_with(at, "[!") && at > preparer->line_start)
        return take_callout(preparer, at, end);
    if (word - at < 3)
        return NULL;
    word += strspn(word, " {.#");
    word += starts_with(word, "prf:")       ? strlen("prf:")
            : starts_with(word, "callout-") ? strlen("callout-")
                                            : 0;
    const Slice name = letters_at(word);
    text_add(preparer->out, word == end && preparer->in_proof ? " ∎" : "");
    preparer->in_proof = slice_is(name, "proof");
    const char *own = preparer_find(preparer, word, end, "name=\""), *own_end = NULL;
    own = own ? own : preparer_find(preparer, word, end, "title=\"");
    if (own) {
        own = strchr(own, '"') + 1;
        own_end = preparer_find(preparer, own, end, "\"");
    } else if (end[-1] != '}') {
        own = word + name.length + strspn(word + name.length, " }[:");
        own_end = own < end && *own != '-' ? end - (end[-1] == ']') : NULL;
    }
    return open_block(preparer, name, own, own_end, end);
}
