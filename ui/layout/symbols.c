#include "layout/symbols.h"

#include <string.h>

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
    {"∎", "QED", "\\blacksquare"},
    {"∧", "and", "\\wedge"},
    {"∨", "or", "\\vee"},
    {"¬", "not ", "\\neg"},
    {"⇐", "<==", "\\Leftarrow"},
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

static const uint32_t raisable[] = U"0123456789+−=()abcdefghijklmnoprstuvwxyz";
static const uint32_t raised[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
static const uint32_t lowerable[] = U"0123456789+−=()aehijklmnoprstuvx";
static const uint32_t lowered[] = U"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

const Symbol *symbol_find(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(symbols) && code > '~'; i++) {
        const char *character = symbols[i].character;
        if (utf8_next(&character) == code)
            return &symbols[i];
    }
    return NULL;
}

static uint32_t translate(uint32_t code, const uint32_t *from, const uint32_t *to)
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
