#include "lesson/tex/signs.h"

#include <string.h>

/* Names and characters by turns. A character that is typed as itself gets its first name. */
static const struct {
    MathSort sort;
    const char *pairs;
} signs[] = {
    {SORT_OPERAND,
     " alpha α beta β gamma γ delta δ varepsilon ε epsilon ε zeta ζ eta η theta θ "
     "vartheta ϑ iota ι kappa κ varkappa ϰ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ "
     "varrho ϱ sigma σ varsigma ς tau τ upsilon υ varphi φ phi φ chi χ psi ψ omega ω "
     "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω "
     "varGamma Γ varDelta Δ varTheta Θ varLambda Λ varPi Π varSigma Σ varPhi Φ varPsi Ψ "
     "varOmega Ω ell ℓ imath ı jmath ȷ hbar ℏ aleph ℵ beth ℶ wp ℘ Re ℜ Im ℑ infty ∞ "
     "emptyset ∅ varnothing ∅ partial ∂ ldots … cdots ⋯ vdots ⋮ ddots ⋱ prime ′ top ⊤ "
     "bot ⊥ angle ∠ measuredangle ∡ triangle △ square □ Box □ blacksquare ■ lozenge ◊ "
     "Diamond ◊ blacklozenge ⧫ blacktriangle ▲ bigstar ★ checkmark ✓ surd √ flat ♭ "
     "sharp ♯ natural ♮ clubsuit ♣ diamondsuit ♢ heartsuit ♡ spadesuit ♠ complement ∁ "
     "Vert ‖ "},
    {SORT_PREFIX, " neg ¬ lnot ¬ forall ∀ exists ∃ nexists ∄ nabla ∇ "},
    {SORT_LARGE, " sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ bigsqcup ⨆ "
                 "bigvee ⋁ bigwedge ⋀ bigoplus ⨁ bigotimes ⨂ bigodot ⨀ biguplus ⨄ "},
    {SORT_SUM, " pm ± mp ∓ times × div ÷ cup ∪ cap ∩ setminus ∖ smallsetminus ∖ backslash ∖ land ∧ "
               "wedge ∧ lor ∨ vee ∨ veebar ⊻ barwedge ⊼ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ oslash ⊘ "
               "circ ∘ bullet ∙ star ⋆ ast ∗ diamond ⋄ sqcup ⊔ sqcap ⊓ uplus ⊎ ltimes ⋉ rtimes ⋊ "
               "wr ≀ dagger † ddagger ‡ amalg ⨿ boxplus ⊞ boxtimes ⊠ boxdot ⊡ circledast ⊛ "
               "bigtriangleup △ bigtriangledown ▽ triangleleft ◁ triangleright ▷ bigcirc ◯ "
               "dotplus ∔ intercal ⊺ "},
    {SORT_PRODUCT, " cdot · cdotp · centerdot · "},
    {SORT_RELATION,
     " le ≤ leq ≤ leqslant ≤ leqq ≦ ge ≥ geq ≥ geqslant ≥ geqq ≧ ne ≠ neq ≠ equiv ≡ "
     "approx ≈ thickapprox ≈ approxeq ≊ sim ∼ thicksim ∼ backsim ∽ nsim ≁ simeq ≃ cong ≅ "
     "ncong ≇ asymp ≍ propto ∝ doteq ≐ triangleq ≜ coloneqq ≔ eqqcolon ≕ fallingdotseq ≒ "
     "ll ≪ gg ≫ lll ⋘ ggg ⋙ lesssim ≲ gtrsim ≳ lessapprox ⪅ gtrapprox ⪆ lessgtr ≶ lneq ⪇ "
     "gneq ⪈ nless ≮ ngtr ≯ nleq ≰ ngeq ≱ nleqslant ≰ ngeqslant ≱ prec ≺ succ ≻ preceq ⪯ "
     "succeq ⪰ preccurlyeq ≼ succcurlyeq ≽ mid ∣ shortmid ∣ nmid ∤ nshortmid ∤ parallel ∥ "
     "nparallel ∦ perp ⟂ in ∈ notin ∉ ni ∋ owns ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ "
     "subsetneq ⊊ supsetneq ⊋ subseteqq ⫅ subsetneqq ⫋ nsubseteq ⊈ nsupseteq ⊉ sqsubset ⊏ "
     "sqsubseteq ⊑ sqsupseteq ⊒ lhd ⊲ rhd ⊳ vartriangleleft ⊲ vartriangleright ⊳ unlhd ⊴ "
     "unrhd ⊵ trianglelefteq ⊴ trianglerighteq ⊵ vdash ⊢ dashv ⊣ nvdash ⊬ models ⊨ "
     "vDash ⊨ nvDash ⊭ Vdash ⊩ bowtie ⋈ therefore ∴ because ∵ rightarrow → to → "
     "leftarrow ← gets ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ "
     "implies ⇒ impliedby ⇐ iff ⇔ Longrightarrow ⇒ Longleftarrow ⇐ Longleftrightarrow ⇔ "
     "longrightarrow → longleftarrow ← longleftrightarrow ↔ mapsto ↦ longmapsto ↦ "
     "hookrightarrow ↪ hookleftarrow ↩ twoheadrightarrow ↠ rightarrowtail ↣ "
     "rightsquigarrow ⇝ leadsto ⇝ nrightarrow ↛ nleftarrow ↚ nRightarrow ⇏ nLeftarrow ⇍ "
     "nLeftrightarrow ⇎ rightleftharpoons ⇌ rightleftarrows ⇄ leftrightarrows ⇆ "
     "rightrightarrows ⇉ rightharpoonup ⇀ uparrow ↑ downarrow ↓ updownarrow ↕ Uparrow ⇑ "
     "Downarrow ⇓ Updownarrow ⇕ nearrow ↗ searrow ↘ swarrow ↙ nwarrow ↖ upharpoonright ↾ "
     "restriction ↾ curvearrowright ↷ "},
    {SORT_OPENING, " lfloor ⌊ lceil ⌈ langle ⟨ lbrace { lbrack [ lvert | lVert ‖ ulcorner ⌜ "},
    {SORT_CLOSING, " rfloor ⌋ rceil ⌉ rangle ⟩ rbrace } rbrack ] rvert | rVert ‖ urcorner ⌝ "},
    {SORT_PUNCTUATION, " colon : "},
};

static const char negations[] =
    " = ≠ ∣ ∤ | ∤ ∈ ∉ < ≮ > ≯ ≤ ≰ ≥ ≱ ⊆ ⊈ ⊇ ⊉ ∼ ≁ ≅ ≇ ∥ ∦ ∃ ∄ → ↛ ⇒ ⇏ ⇐ ⇍ ⇔ ⇎ ";

static const Accent accents[] = {
    {"hat", "^", ACCENT_OVER, 0x302},
    {"widehat", "^", ACCENT_OVER, 0x302, .is_wide = true},
    {"tilde", "~", ACCENT_OVER, 0x303},
    {"widetilde", "~", ACCENT_OVER, 0x303, .is_wide = true},
    {"bar", "¯", ACCENT_OVER, 0x304},
    {"overline", "", ACCENT_OVER, 0x305},
    {"underline", "", ACCENT_UNDER, 0x332},
    {"dot", "˙", ACCENT_OVER, 0x307},
    {"ddot", "¨", ACCENT_OVER, 0x308},
    {"acute", "´", ACCENT_OVER, 0x301},
    {"grave", "`", ACCENT_OVER, 0x300},
    {"breve", "˘", ACCENT_OVER, 0x306},
    {"check", "ˇ", ACCENT_OVER, 0x30C},
    {"mathring", "˚", ACCENT_OVER, 0x30A},
    {"vec", "→", ACCENT_OVER, 0x20D7},
    {"overrightarrow", "→", ACCENT_OVER, 0x20D7, .is_wide = true},
    {"overleftarrow", "←", ACCENT_OVER, 0x20D6, .is_wide = true},
    {"overbrace", "⏞", ACCENT_OVER, 0, "⌜", "⌝", true},
    {"underbrace", "⏟", ACCENT_UNDER, 0, "⌞", "⌟", true},
    {"boxed", "", ACCENT_FRAME, 0, "⟦", "⟧"},
    {"cancel", "", ACCENT_STRIKE},
};

bool slice_is(Slice slice, const char *text)
{
    return strncmp(slice.text, text, slice.length) == 0 && !text[slice.length];
}

bool slice_holds(Slice slice, const char *text)
{
    for (size_t i = 0; i + strlen(text) <= slice.length; i++)
        if (starts_with(slice.text + i, text))
            return true;
    return false;
}

static Slice word_at(const char *at)
{
    return (Slice){at, strcspn(at, " ")};
}

static bool is_same(Slice a, Slice b)
{
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

bool slice_among(Slice slice, const char *list)
{
    for (const char *at = list + 1; *at; at += word_at(at).length + 1)
        if (is_same(word_at(at), slice))
            return true;
    return false;
}

Slice command_at(const char *at)
{
    const char *end = at + 1;
    while (is_letter(*end))
        end++;
    if (end == at + 1 && *end)
        utf8_next(&end);
    return (Slice){at + 1, (size_t)(end - at - 1)};
}

static bool find_pair(KnownSign *pair, const char *pairs, Slice wanted, bool by_name)
{
    for (const char *at = pairs + 1; *at; at = pair->character.text + pair->character.length + 1) {
        pair->name = word_at(at);
        pair->character = word_at(at + pair->name.length + 1);
        if (is_same(by_name ? pair->name : pair->character, wanted))
            return true;
    }
    return false;
}

static bool find_sign(KnownSign *sign, Slice wanted, bool by_name)
{
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        sign->sort = signs[i].sort;
        if (find_pair(sign, signs[i].pairs, wanted, by_name))
            return true;
    }
    return false;
}

bool sign_by_name(KnownSign *sign, Slice name)
{
    return find_sign(sign, name, true);
}

bool sign_by_character(KnownSign *sign, Slice character)
{
    return find_sign(sign, character, false);
}

bool sign_negated(KnownSign *sign, const char *character)
{
    KnownSign pair;
    return find_pair(&pair, negations, word_at(character), true) &&
           sign_by_character(sign, pair.character);
}

const Accent *accent_by_name(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(accents); i++)
        if (slice_is(name, accents[i].name))
            return &accents[i];
    return NULL;
}
