#include "layout/symbols.h"

#include <string.h>
#include <uchar.h>

#include "support/text.h"

static const Symbol symbols[] = {
    {"−", "-", "-"},
    {"·", "*", "\\cdot"},
    {"×", "*", "\\times"},
    {"÷", "/", "\\div"},
    {"±", "+-", "\\pm"},
    {"←", "<-", "\\leftarrow"},
    {"→", "->", "\\rightarrow"},
    {"↔", "<->", "\\leftrightarrow"},
    {"↑", "^", "\\uparrow"},
    {"↓", "v", "\\downarrow"},
    {"⇒", "=>", "\\Rightarrow"},
    {"⇔", "<=>", "\\Leftrightarrow"},
    {"≤", "<=", "\\le"},
    {"≥", ">=", "\\ge"},
    {"≠", "!=", "\\ne"},
    {"≈", "~", "\\approx"},
    {"≡", "==", "\\equiv"},
    {"≢", "=/=", "\\not\\equiv"},
    {"∣", "|", "\\mid"},
    {"∤", "!|", "\\nmid"},
    {"…", "...", "\\ldots"},
    {"⋯", "...", "\\cdots"},
    {"′", "'", "'"},
    {"∞", "inf", "\\infty"},
    {"√", "sqrt ", "\\surd"},
    {"∑", "sum", "\\sum"},
    {"∏", "product", "\\prod"},
    {"∈", "in", "\\in"},
    {"⌊", "floor(", "\\lfloor"},
    {"⌋", ")", "\\rfloor"},
    {"⌈", "ceil(", "\\lceil"},
    {"⌉", ")", "\\rceil"},
    {"ℤ", "Z", "\\mathbb{Z}"},
    {"ℕ", "N", "\\mathbb{N}"},
    {"ℚ", "Q", "\\mathbb{Q}"},
    {"ℝ", "R", "\\mathbb{R}"},
    {"α", "alpha", "\\alpha"},
    {"β", "beta", "\\beta"},
    {"λ", "lambda", "\\lambda"},
    {"ν", "nu", "\\nu"},
    {"π", "pi", "\\pi"},
    {"ρ", "rho", "\\rho"},
    {"φ", "phi", "\\varphi"},
    {"ω", "omega", "\\omega"},
    {"γ", "gamma", "\\gamma"},
    {"δ", "delta", "\\delta"},
    {"ε", "epsilon", "\\varepsilon"},
    {"ζ", "zeta", "\\zeta"},
    {"η", "eta", "\\eta"},
    {"θ", "theta", "\\theta"},
    {"κ", "kappa", "\\kappa"},
    {"μ", "mu", "\\mu"},
    {"ξ", "xi", "\\xi"},
    {"σ", "sigma", "\\sigma"},
    {"τ", "tau", "\\tau"},
    {"χ", "chi", "\\chi"},
    {"ψ", "psi", "\\psi"},
    {"Γ", "Gamma", "\\Gamma"},
    {"Δ", "Delta", "\\Delta"},
    {"Θ", "Theta", "\\Theta"},
    {"Π", "Pi", "\\Pi"},
    {"Φ", "Phi", "\\Phi"},
    {"Ω", "Omega", "\\Omega"},
    {"ℓ", "l", "\\ell"},
    {"ℂ", "C", "\\mathbb{C}"},
    {"∉", "not in", "\\notin"},
    {"⊂", "subset of", "\\subset"},
    {"⊆", "subset of", "\\subseteq"},
    {"∪", "union", "\\cup"},
    {"∩", "intersect", "\\cap"},
    {"∅", "{}", "\\emptyset"},
    {"∀", "for all ", "\\forall"},
    {"∃", "there is ", "\\exists"},
    {"↦", "|->", "\\mapsto"},
    {"∼", "~", "\\sim"},
    {"⟨", "<", "\\langle"},
    {"⟩", ">", "\\rangle"},
    {"⋮", ":", "\\vdots"},
    {"∘", "o", "\\circ"},
    {"□", "[]", "\\square"},
    {"Σ", "sum", "\\Sigma"},
    {"✓", "ok", "\\checkmark"},
    {"✗", "WRONG", "\\times"},
    {"–", "-", NULL},
    {"—", "--", NULL},
    {"‘", "'", NULL},
    {"’", "'", NULL},
    {"“", "\"", NULL},
    {"”", "\"", NULL},
    {"é", "e", NULL},
    {"ö", "o", NULL},
    {"ü", "u", NULL},
    {"\u00A0", " ", NULL},
    {"─", "-", NULL},
    {"━", "=", NULL},
    {"│", "|", NULL},
    {"├", "+", NULL},
    {"┤", "+", NULL},
    {"└", "`", NULL},
    {"┬", "+", NULL},
    {"┴", "+", NULL},
    {"▸", ">", NULL},
    {"▴", "^", NULL},
    {"▾", "v", NULL},
    {"‹", "<", NULL},
    {"›", ">", NULL},
    {"•", "*", NULL},
    {"⎡", "[", NULL},
    {"⎢", "[", NULL},
    {"⎣", "[", NULL},
    {"⎤", "]", NULL},
    {"⎥", "]", NULL},
    {"⎦", "]", NULL},
};

static const char32_t raisable[] = U"0123456789+−=()abcdefghijklmnoprstuvwxyz";
static const char32_t raised[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
static const char32_t lowerable[] = U"0123456789+−=()aehijklmnoprstuvx";
static const char32_t lowered[] = U"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

const Symbol *symbol_find(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(symbols) && code > '~'; i++) {
        const char *character = symbols[i].character;
        if (utf8_next(&character) == code)
            return &symbols[i];
    }
    return NULL;
}

const char *symbol_from_tex(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        const char *tex = symbols[i].tex;
        if (tex && tex[0] == '\\' && strncmp(tex + 1, name, length) == 0 && !tex[1 + length])
            return symbols[i].character;
    }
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
