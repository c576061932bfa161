/* What each command of TeX's mathematics makes. */
#include <string.h>

#include "lesson/tex/reader.h"

static const char functions[] =
    " log ln lg exp deg dim ker hom arg sin cos tan cot sec csc arcsin arccos "
    "arctan sinh cosh tanh coth ";
static const char functions_with_limits[] = " gcd min max det lim limsup liminf sup inf Pr ";
static const char without_effect[] =
    " ! displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits relax "
    "allowbreak nobreak strut mathstrut tiny scriptsize footnotesize small normalsize large Large "
    "LARGE huge Huge negthinspace negmedspace qedhere boldmath hfill centering displaybreak / - ";
static const char sizes[] =
    " big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm "
    "biggm Biggm middle ";
static const char transparent[] =
    " mathord mathopen mathclose mathpunct mathinner mathclap mathllap "
    "mathrlap smash lefteqn vcenter ";

static const struct {
    const char *commands, *switches, *for_words;
    MathFont font;
} fonts[] = {
    {" mathnormal ", " ", " text mbox hbox textrm textnormal textup textmd textsc intertext ",
     FONT_USUAL},
    {" mathrm ", " rm ", " ", FONT_UPRIGHT},
    {" mathit ", " it ", " textit emph textsl ", FONT_ITALIC},
    {" mathbf boldsymbol bm bold pmb ", " bf ", " textbf ", FONT_BOLD},
    {" mathsf ", " sf ", " textsf ", FONT_SANS},
    {" mathtt ", " tt ", " texttt ", FONT_TYPEWRITER},
    {" mathbb Bbb mathbbm mathds ", " ", " ", FONT_BLACKBOARD},
    {" mathcal mathscr ", " cal ", " ", FONT_SCRIPT},
    {" mathfrak frak ", " ", " ", FONT_FRAKTUR},
};

static MathNode *empty_row(TexReader *reader)
{
    return tex_parent(reader, MATH_ROW, NULL, NULL, NULL);
}

static MathNode *sign_named(TexReader *reader, const char *name)
{
    KnownSign sign;
    sign_by_name(&sign, (Slice){name, strlen(name)});
    return tex_sign(reader, &sign);
}

MathNode *tex_fence(TexReader *reader, const char *character)
{
    KnownSign sign = {.character = {character, strlen(character)}};
    if (*character && !is_one_of(*character, "()[]|"))
        sign_by_character(&sign, sign.character);
    return tex_sign(reader, &sign);
}

static MathNode *read_delimiter(TexReader *reader)
{
    if (tex_take(reader, "."))
        return tex_fence(reader, "");
    if (tex_take(reader, "<") || tex_take(reader, ">"))
        return tex_fence(reader, reader->next[-1] == '<' ? "⟨" : "⟩");
    const MathNode *sign = math_sole(tex_argument(reader));
    if (sign->kind == MATH_SIGN && strstr("( ) [ ] { } | ‖ ⌊ ⌋ ⌈ ⌉ ⟨ ⟩ /", sign->text))
        return *sign->text == '/' ? tex_sign(reader, &(KnownSign){.character = {"/", 1}})
                                  : tex_fence(reader, sign->text);
    if (!math_is_sign(sign, "∣"))
        tex_fail_plainly(reader, "a \\left or a \\right has no bracket");
    return tex_fence(reader, "|");
}

static MathNode *read_fenced(TexReader *reader)
{
    MathNode *open = read_delimiter(reader), *body = tex_list(reader, "");
    if (!tex_take_command(reader, " right "))
        tex_fail_plainly(reader, "a \\left has no \\right");
    return tex_parent(reader, MATH_FENCED, open, body, read_delimiter(reader));
}

static MathNode *read_option(TexReader *reader)
{
    if (!tex_take(reader, "["))
        return empty_row(reader);
    MathNode *row = tex_list(reader, "]");
    if (!tex_take(reader, "]"))
        tex_fail_plainly(reader, "a ] is missing");
    return row;
}

static MathNode *read_pair(TexReader *reader, MathKind kind)
{
    MathNode *top = tex_argument(reader);
    return tex_parent(reader, kind, top, tex_argument(reader), NULL);
}

/* \genfrac(){}{}{a}{p} is how a Legendre symbol is usually defined. */
static MathNode *read_general_fraction(TexReader *reader)
{
    MathNode *open = tex_take(reader, "{}") ? tex_fence(reader, "") : read_delimiter(reader);
    MathNode *close = tex_take(reader, "{}") ? tex_fence(reader, "") : read_delimiter(reader);
    if (tex_take_group(reader).length)
        tex_fail_plainly(reader, "its \\genfrac sets a thickness");
    tex_argument(reader);
    return tex_parent(reader, MATH_FENCED, open,
                      tex_parent(reader, MATH_ROW, read_pair(reader, MATH_FRACTION), NULL, NULL),
                      close);
}

/* The letters of an upright row become one name, and so do those of a function. */
static MathNode *as_name(TexReader *reader, MathNode *row, bool function)
{
    Text name = {0};
    const MathNode *item = row->first;
    for (; item && (item->kind == MATH_LETTER ||
                    (function && (item->kind == MATH_NUMBER || item->kind == MATH_WORDS ||
                                  item->kind == MATH_NAME || item->kind == MATH_SPACE ||
                                  math_is_sign(item, "−"))));
         item = item->next)
        text_add(&name, item->kind == MATH_SPACE  ? " "
                        : item->kind == MATH_SIGN ? "-"
                                                  : item->text);
    if (!item && name.length > !function)
        row = tex_leaf(reader, MATH_NAME,
                       function || !strcmp(name.bytes, "mod") ? SORT_FUNCTION : SORT_OPERAND,
                       (Slice){name.bytes, name.length});
    text_clear(&name);
    return row;
}

static MathNode *read_in_font(TexReader *reader, MathFont font)
{
    const MathFont outer = reader->font;
    reader->font = font;
    MathNode *row = tex_argument(reader);
    reader->font = outer;
    return font == FONT_UPRIGHT ? as_name(reader, row, false) : row;
}

static MathNode *stack(TexReader *reader, MathNode *base, MathNode *under, MathNode *over)
{
    const MathSort sort = math_sole(base)->sort;
    MathNode *node = tex_parent(reader, MATH_SCRIPTS, base, under, over);
    node->sort = sort;
    node->stacked = true;
    return node;
}

static MathNode *read_accent(TexReader *reader, const Accent *accent)
{
    MathNode *node = tex_parent(reader, MATH_ACCENT, tex_argument(reader), NULL, NULL);
    node->accent = accent;
    if (!accent->open || !accent->is_wide)
        return node;
    if (tex_take(reader, "_"))
        return stack(reader, node, tex_argument(reader), empty_row(reader));
    return tex_take(reader, "^") ? stack(reader, node, empty_row(reader), tex_argument(reader))
                                 : node;
}

static MathNode *read_negation(TexReader *reader)
{
    while (tex_take_command(reader, " , ; : ! ") || tex_take(reader, "\\ "))
        continue;
    MathNode *row = tex_argument(reader), *node = row->first;
    KnownSign sign;
    if (!node || node->kind != MATH_SIGN || node->next)
        tex_fail_plainly(reader, "its \\not is not before a sign");
    else if (sign_negated(&sign, node->text))
        return tex_sign(reader, &sign);
    else
        node->negated = true;
    return row;
}

static MathNode *with_sort(MathNode *row, MathSort sort)
{
    if (row->first && !row->first->next)
        row->first->sort = sort;
    return row;
}

static MathNode *read_space(TexReader *reader, Slice name)
{
    if (slice_among(name, " kern mkern hskip mskip ") && !tex_take(reader, "{")) {
        reader->next += strspn(reader->next, "-+.0123456789 ");
        reader->next += is_letter(reader->next[0]) && is_letter(reader->next[1]) ? 2 : 0;
        return tex_gap(reader, GAP_WORD);
    }
    reader->next -= slice_among(name, " kern mkern hskip mskip ");
    tex_take(reader, "*");
    const Slice length = tex_take_group(reader);
    return *length.text == '-' || slice_is(name, "vspace") ? NULL : tex_gap(reader, GAP_QUAD);
}

static bool read_font(TexReader *reader, Slice name, MathNode **node)
{
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        if (slice_among(name, fonts[i].commands))
            *node = read_in_font(reader, fonts[i].font);
        else if (slice_among(name, fonts[i].for_words))
            *node = tex_words(reader, fonts[i].font);
        else if (slice_among(name, fonts[i].switches))
            reader->font = fonts[i].font;
        else
            continue;
        return true;
    }
    return false;
}

/* Those that take no argument. */
static MathNode *read_plain(TexReader *reader, Slice name)
{
    KnownSign sign = {.character = name};
    if (slice_among(name, " % # $ & _ "))
        return tex_leaf(reader, MATH_WORDS, SORT_OPERAND, name);
    if (slice_among(name, " { } "))
        return sign_named(reader, *name.text == '{' ? "lbrace" : "rbrace");
    if (slice_is(name, "|"))
        return sign_named(reader, "Vert");
    if (slice_among(name, " lt gt vert "))
        return tex_sign(reader, &(KnownSign){{""},
                                             {*name.text == 'l'   ? "<"
                                              : *name.text == 'g' ? ">"
                                                                  : "|",
                                              1},
                                             *name.text == 'v' ? SORT_OPERAND : SORT_RELATION});
    if (slice_among(name, " dots dotsc dotso mathellipsis dotsb dotsm dotsi "))
        return sign_named(reader, slice_among(name, " dotsb dotsm dotsi ") ? "cdots" : "ldots");
    if (slice_among(name, " bmod mod "))
        return tex_leaf(reader, MATH_NAME, SORT_SUM, (Slice){"mod", strlen("mod")});
    if (slice_among(name, functions) || slice_among(name, functions_with_limits)) {
        MathNode *node = tex_leaf(reader, MATH_NAME, SORT_FUNCTION, name);
        node->limits = slice_among(name, functions_with_limits);
        return node;
    }
    if (slice_among(name, " , : ; > thinspace medspace thickspace "))
        return tex_gap(reader, slice_among(name, " , thinspace ") ? GAP_THIN : GAP_WORD);
    if (!name.length || slice_is(name, " ") || slice_among(name, " space enspace nobreakspace "))
        return tex_gap(reader, GAP_WORD);
    if (slice_among(name, " quad qquad "))
        return tex_gap(reader, slice_is(name, "quad") ? GAP_QUAD : GAP_WIDE);
    return sign_by_name(&sign, name) ? tex_sign(reader, &sign) : NULL;
}

/* Those that put their arguments in an arrangement. */
static MathNode *read_structure(TexReader *reader, Slice name)
{
    if (slice_among(name, " frac dfrac tfrac cfrac "))
        return read_pair(reader, MATH_FRACTION);
    if (slice_among(name, " binom dbinom tbinom "))
        return read_pair(reader, MATH_BINOMIAL);
    if (slice_is(name, "genfrac"))
        return read_general_fraction(reader);
    if (slice_is(name, "sqrt")) {
        MathNode *index = read_option(reader);
        return tex_parent(reader, MATH_ROOT, tex_argument(reader), index, NULL);
    }
    if (slice_is(name, "pmod"))
        return tex_parent(reader, MATH_MODULUS, tex_argument(reader), NULL, NULL);
    if (slice_among(name, " overset stackrel underset ")) {
        MathNode *label = tex_argument(reader), *base = tex_argument(reader),
                 *none = empty_row(reader);
        return *name.text == 'u' ? stack(reader, base, label, none)
                                 : stack(reader, base, none, label);
    }
    if (slice_among(name, " xrightarrow xleftarrow xRightarrow xLeftarrow xleftrightarrow "
                          "xLeftrightarrow xmapsto ")) {
        KnownSign arrow;
        sign_by_name(&arrow, (Slice){name.text + 1, name.length - 1});
        MathNode *under = read_option(reader);
        return stack(reader, tex_sign(reader, &arrow), under, tex_argument(reader));
    }
    if (slice_is(name, "substack") && tex_take(reader, "{")) {
        MathNode *table = tex_rows(reader, TABLE_SMALL, "c");
        if (!tex_take(reader, "}"))
            tex_fail_plainly(reader, "a } is missing");
        return table;
    }
    if (slice_among(name, " operatorname mathop ")) {
        const bool limits = tex_take(reader, "*") || *name.text == 'm';
        MathNode *node = as_name(reader, tex_argument(reader), true);
        node->limits = limits;
        return node;
    }
    if (slice_among(name, " mathrel mathbin "))
        return with_sort(tex_argument(reader),
                         slice_is(name, "mathrel") ? SORT_RELATION : SORT_SUM);
    return slice_is(name, "left")           ? read_fenced(reader)
           : slice_is(name, "begin")        ? tex_environment(reader)
           : slice_is(name, "not")          ? read_negation(reader)
           : slice_among(name, transparent) ? tex_argument(reader)
           : accent_by_name(name)           ? read_accent(reader, accent_by_name(name))
                                            : NULL;
}

MathNode *tex_command(TexReader *reader)
{
    const Slice name = command_at(reader->next);
    reader->next += 1 + name.length;
    MathNode *node = read_plain(reader, name);
    if (node || (node = read_structure(reader, name)) || read_font(reader, name, &node))
        return node;
    if (slice_among(name, " hspace vspace mspace kern mkern hskip mskip "))
        return read_space(reader, name);
    if (slice_among(name, " phantom hphantom vphantom ")) {
        tex_argument(reader);
        return *name.text == 'v' ? NULL : tex_gap(reader, GAP_WORD);
    }
    if (slice_among(name, sizes)) {
        tex_take(reader, ".");
    } else if (slice_among(name, " color textcolor require ")) {
        tex_take_option(reader);
        tex_take_group(reader);
    } else if (slice_among(name, " nonumber notag ")) {
        reader->unnumbered = true;
    } else if (slice_is(name, "label")) {
        reader->label = tex_take_group(reader);
    } else if (slice_is(name, "tag")) {
        tex_take(reader, "*");
        reader->tag = tex_parent(reader, MATH_TAG, tex_words(reader, FONT_USUAL), NULL, NULL);
    } else if (!slice_among(name, without_effect)) {
        tex_fail(reader, "\\", name, " is not known");
    }
    return NULL;
}
