#include "layout/symbols.h"

#include <uchar.h>

#include "support/memory.h"

static const Symbol symbols[] = {
    {U'−', "-", "-"},
    {U'·', "*", "\\cdot"},
    {U'×', "*", "\\times"},
    {U'÷', "/", "\\div"},
    {U'±', "+-", "\\pm"},
    {U'←', "<-", "\\leftarrow"},
    {U'→', "->", "\\rightarrow"},
    {U'↔', "<->", "\\leftrightarrow"},
    {U'↑', "^", "\\uparrow"},
    {U'↓', "v", "\\downarrow"},
    {U'⇒', "=>", "\\Rightarrow"},
    {U'⇔', "<=>", "\\Leftrightarrow"},
    {U'≤', "<=", "\\le"},
    {U'≥', ">=", "\\ge"},
    {U'≠', "!=", "\\ne"},
    {U'≈', "~", "\\approx"},
    {U'≡', "==", "\\equiv"},
    {U'≢', "=/=", "\\not\\equiv"},
    {U'∣', "|", "\\mid"},
    {U'∤', "!|", "\\nmid"},
    {U'…', "...", "\\ldots"},
    {U'⋯', "...", "\\cdots"},
    {U'′', "'", "'"},
    {U'∞', "inf", "\\infty"},
    {U'√', "sqrt ", "\\surd"},
    {U'∑', "sum", "\\sum"},
    {U'∏', "product", "\\prod"},
    {U'∈', "in", "\\in"},
    {U'⌊', "floor(", "\\lfloor"},
    {U'⌋', ")", "\\rfloor"},
    {U'⌈', "ceil(", "\\lceil"},
    {U'⌉', ")", "\\rceil"},
    {U'ℤ', "Z", "\\mathbb{Z}"},
    {U'ℕ', "N", "\\mathbb{N}"},
    {U'ℚ', "Q", "\\mathbb{Q}"},
    {U'ℝ', "R", "\\mathbb{R}"},
    {U'α', "alpha", "\\alpha"},
    {U'β', "beta", "\\beta"},
    {U'λ', "lambda", "\\lambda"},
    {U'ν', "nu", "\\nu"},
    {U'π', "pi", "\\pi"},
    {U'ρ', "rho", "\\rho"},
    {U'φ', "phi", "\\varphi"},
    {U'ω', "omega", "\\omega"},
    {U'Σ', "sum", "\\Sigma"},
    {U'✓', "ok", "\\checkmark"},
    {U'✗', "WRONG", "\\times"},
    {U'–', "-", NULL},
    {U'—', "--", NULL},
    {U'‘', "'", NULL},
    {U'’', "'", NULL},
    {U'“', "\"", NULL},
    {U'”', "\"", NULL},
    {U'é', "e", NULL},
    {U'ö', "o", NULL},
    {U'ü', "u", NULL},
    {U'\u00A0', " ", NULL},
    {U'─', "-", NULL},
    {U'━', "=", NULL},
    {U'│', "|", NULL},
    {U'├', "+", NULL},
    {U'└', "`", NULL},
    {U'┬', "+", NULL},
    {U'┴', "+", NULL},
    {U'▸', ">", NULL},
    {U'▴', "^", NULL},
    {U'▾', "v", NULL},
    {U'‹', "<", NULL},
    {U'›', ">", NULL},
    {U'•', "*", NULL},
    {U'⎡', "[", NULL},
    {U'⎢', "[", NULL},
    {U'⎣', "[", NULL},
    {U'⎤', "]", NULL},
    {U'⎥', "]", NULL},
    {U'⎦', "]", NULL},
};

static const char32_t raisable[] = U"0123456789+−=()abcdefghijklmnoprstuvwxyz";
static const char32_t raised[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
static const char32_t lowerable[] = U"0123456789+−=()aehijklmnoprstuvx";
static const char32_t lowered[] = U"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

const Symbol *symbol_find(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (symbols[i].code == code)
            return &symbols[i];
    return NULL;
}

static uint32_t translate(uint32_t code, const char32_t *from, const char32_t *to)
{
    while (*from && *from != code)
        from++, to++;
    return *to;
}

uint32_t symbol_raised(uint32_t code)
{
    return translate(code, raisable, raised);
}

uint32_t symbol_lowered(uint32_t code)
{
    return translate(code, lowerable, lowered);
}

uint32_t symbol_unraised(uint32_t code)
{
    return translate(code, raised, raisable);
}

uint32_t symbol_unlowered(uint32_t code)
{
    return translate(code, lowered, lowerable);
}

int symbol_width(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        int width;
    } ranges[] = {
        {0x0300, 0x036F, 0},   {0x1100, 0x115F, 2},   {0x200B, 0x200F, 0}, {0x20D0, 0x20FF, 0},
        {0x2E80, 0xA4CF, 2},   {0xAC00, 0xD7A3, 2},   {0xF900, 0xFAFF, 2}, {0xFE00, 0xFE0F, 0},
        {0xFE30, 0xFE6F, 2},   {0xFEFF, 0xFEFF, 0},   {0xFF00, 0xFF60, 2}, {0xFFE0, 0xFFE6, 2},
        {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2},
    };
    for (size_t i = 0; i < COUNT_OF(ranges) && code >= ranges[i].first; i++)
        if (code <= ranges[i].last)
            return ranges[i].width;
    return 1;
}
