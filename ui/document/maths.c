#include "document/maths.h"

#include <string.h>

const MathNode *math_child(const MathNode *node, size_t index)
{
    const MathNode *child = node->first;
    while (index--)
        child = child->next;
    return child;
}

bool math_is_empty(const MathNode *node)
{
    return node->kind == MATH_ROW && !node->first;
}

const MathNode *math_sole(const MathNode *node)
{
    while (node->kind == MATH_ROW && node->first && !node->first->next)
        node = node->first;
    return node;
}

bool math_is_sign(const MathNode *node, const char *text)
{
    return node && node->kind == MATH_SIGN && strcmp(node->text, text) == 0;
}

char math_column(const MathNode *table, size_t column, bool *ruled)
{
    *ruled = false;
    if (table->style == TABLE_ALIGNED && strcmp(table->text, "rl") == 0)
        return table->text[column % 2];
    char letter = 'c';
    for (const char *at = table->text; *at; at++) {
        if (*at == '|') {
            *ruled |= column == 0;
            continue;
        }
        letter = *at;
        if (column-- == 0)
            break;
    }
    return letter;
}

size_t math_columns(const MathNode *table)
{
    size_t most = 0;
    for (const MathNode *row = table->first; row; row = row->next) {
        size_t count = 0;
        for (const MathNode *cell = row->first; cell; cell = cell->next)
            count += cell->kind != MATH_TAG;
        most = MAX(most, count);
    }
    return most;
}

/* Letters that Unicode had before it had the alphabets are missing from those. */
static const struct {
    uint32_t capitals, digits;
    const char *older;
} alphabets[] = {[FONT_BOLD] = {0x1D400, 0x1D7CE, ""},
                 [FONT_SANS] = {0x1D5A0, 0x1D7E2, ""},
                 [FONT_TYPEWRITER] = {0x1D670, 0x1D7F6, ""},
                 [FONT_BLACKBOARD] = {0x1D538, 0x1D7D8, "CℂHℍNℕPℙQℚRℝZℤ"},
                 [FONT_SCRIPT] = {0x1D49C, 0, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"},
                 [FONT_FRAKTUR] = {0x1D504, 0, "CℭHℌIℑRℜZℨ"}};

uint32_t math_in_font(uint32_t code, MathFont font)
{
    const uint32_t capitals = alphabets[font].capitals;
    if (!capitals || code > 'z')
        return code;
    if (is_digit((char)code))
        return alphabets[font].digits ? alphabets[font].digits + code - '0' : code;
    if (!is_letter((char)code))
        return code;
    const char *older = strchr(alphabets[font].older, (int)code);
    if (!older)
        return capitals + (code < 'a' ? code - 'A' : code - 'a' + ('Z' - 'A' + 1));
    older++;
    return utf8_next(&older);
}
