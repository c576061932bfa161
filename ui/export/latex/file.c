#include "export/latex/file.h"

#include <string.h>

#include "export/latex/characters.h"

enum { KEPT_A_ROW = 10, LEAST_DIGITS_A_SLOT = 4 };

/* Each uses only those above it. On a slide, \ntnow is the step that is shown and \ntthen the one
 * shown before it. Nothing that depends on them changes the size of anything. */
static const struct {
    const char *name, *definition;
} macros[] = {
    {"ntsep", "{\\hspace*{1.5em}}"},
    {"ntchar", "#1{{\\usefont{OT1}{cmtt}{m}{n}\\symbol{#1}}}"},
    {"ntogonek", "#1{\\mbox{#1\\llap{\\reflectbox{\\c{}}}}}"},
    {"ntlost", "#1{[#1]}"},
    /* What is drawn from parts tells a reader of the PDF which characters it is. */
    {"ntas",
     "#1#2{\\mbox{\\ifdefined\\pdfliteral\\pdfliteral page{/Span<</ActualText<FEFF#1>>>BDC}#2%\n"
     "  \\pdfliteral page{EMC}\\else#2\\fi}}"},
    {"ntupto", "#1#2\\relax{#1}"},
    {"ntinitial",
     "#1{\\expandafter\\expandafter\\expandafter\\ntupto\\csname f@#1\\endcsname\\relax}"},
    {"ntcyr",
     "#1{{\\edef\\ntfamily{\\csname f@family\\endcsname}\\edef\\ntsans{\\sfdefault}%\n"
     "  \\font\\ntfont=wncy\\if b\\ntinitial{series}b\\else\\if i\\ntinitial{shape}i\\else\n"
     "  \\ifx\\ntfamily\\ntsans ss\\else r\\fi\\fi\\fi10 at\\csname f@size\\endcsname "
     "pt\\ntfont#1}}"},
    {"ntabove", "#1#2{\\mbox{\\setbox4\\hbox{#2}\\copy4\\llap{\\raisebox{\\dimexpr\\ht4-1.1ex}{"
                "\\makebox[\\wd4]{#1}}}}}"},
    {"nthook", "#1{\\ntabove{\\raisebox{1.3ex}{\\scalebox{-.45}[.55]{c}}}{#1\\vphantom{x}}}"},
    {"nthorn",
     "#1{{\\setbox4\\hbox{#1}\\kern-.17em\\raisebox{\\dimexpr\\ht4-.5em}{'}\\kern-.07em}}"},
    {"ntbar", "#1#2#3{\\rlap{\\kern#1\\rule[#2]{#3}{.04em}}}"},
    {"ntring", "#1{\\rlap{\\makebox[1em]{\\raisebox{.03em}{#1}}}\\makebox[1em]{$\\bigcirc$}}"},
    {"ntstrong", "#1{\\textbf{\\boldmath#1}}"},
    {"ntfaint", "#1{\\textcolor{ntgrey}{#1}}"},
    {"ntunknown", "{\\text{\\ntfaint{?}}}"},
    {"ntscaled", "#1#2{\\vcenter{\\hbox{\\scalebox{#1}{$#2$}}}}"},
    {"ntframe", "#1#2{{\\fboxsep=0pt \\fboxrule=.4pt\n"
                "  "
                "\\raisebox{-.25\\dimexpr#2\\relax}{\\textcolor{black!40}{\\framebox[#1]{\\rule{"
                "0pt}{#2}}}}}}"},
    {"ntsmallgap", "#1{\\ntframe{#1}{.85em}}"},
    {"ntgap", "#1{\\mbox{\\rule[-.6em]{0pt}{2em}\\ntframe{#1}{1.7em}}}"},
    {"ntbox",
     "#1#2#3{{\\setbox4\\hbox{$#3$}\\fboxrule=.05em \\fboxsep=.13em\n"
     "  \\hbox{\\rlap{\\smash{\\kern-.18em\\fcolorbox{#1}{#2}{\\phantom{\\copy4}}}}\\box4}}}"},
    {"ntanswer", "#1{\\ntbox{ntink}{ntink!14}{#1}}"},
    {"ntchosen", "#1{\\ntbox{ntink}{white}{#1}}"},
    {"ntmarkedpart", "#1{{\\color{ntink}#1}}"},
    {"ntfit",
     "#1#2#3{{\\setbox4\\hbox{#3}%\n"
     "  \\ifdim\\wd4>#1\\setbox4\\hbox{\\resizebox{#1}{!}{\\copy4}}\\fi\n"
     "  \\ifdim\\dimexpr\\ht4+\\dp4>#2\\setbox4\\hbox{\\resizebox*{!}{#2}{\\copy4}}\\fi\\box4}}"},
    {"ntpicture", "#1{{\\centering\\leavevmode\\ntfit{\\linewidth}{.7\\textheight}{#1}\\par}}"},
    {"ntcancel", "#1{{\\setbox4\\hbox{$#1$}\\rlap{\\rule[.5ex]{\\wd4}{.05em}}\\box4}}"},
    {"ntarea", "#1#2#3#4{\\vbox to#2{\\hbox to#1{\\ntfit{#1}{#2}{\\scalebox{#3}{#4}}\\hss}\\vss}}"},
    {"ntneed", "#1{\\par\\penalty0 \\vskip#1\\penalty9999 \\vskip-#1\\relax}"},

    {"ntwriteon",
     "{\\rule{0pt}{1.9em}\\ {\\color{black!60}\\leaders\\hrule height.4pt\\hfill}\\null}"},
    {"ntruled",
     "{\\nointerlineskip\\hbox to\\hsize{\\rule{0pt}{1.9em}\\color{black!30}\\hrulefill}}"},
    {"ntblock", "#1#2{\\vtop{\\kern0pt\\hsize=#1\\linewidth=\\hsize#2\\par}}"},
    {"nthead",
     "#1#2#3{\\hbox "
     "to\\linewidth{\\ntfit{.8\\linewidth}{2em}{\\large\\strut\\ntstrong{#1}}\\hss\\ntfaint{#3}}\n"
     "  \\nointerlineskip\\hbox{\\rule[-.5em]{0pt}{2.2em}\\ntfit{\\linewidth}{2em}{#2}}\\hrule}"},
    /* Heights are estimates, so a page that proves too full is made a little smaller. */
    {"ntpage", "#1#2{{\\setbox0\\vbox{#1}\\setbox2\\vbox{#2\\kern0pt}\\dimen0="
               "\\dimexpr\\textheight-\\ht0-\\dp0-2pt\\relax\n"
               "  \\vbox to\\textheight{\\box0 \\nointerlineskip\\ifdim\\ht2>\\dimen0 "
               "\\hbox{\\resizebox*{!}{\\dimen0}{\\box2}}\\else\\unvbox2 \\fi\\vfil}}\\newpage}"},

    {"ntplaces", "#1{\\def\\ntplace##1{\\makebox[#1]{##1}}}"},
    {"ntlead", "#1#2{\\makebox[#1][r]{#2\\,}}"},
    {"ntcarry", "#1{\\textcolor{ntink}{\\scalebox{.7}{#1}}}"},
    {"ntrule", "#1{\\smash{\\rule[.78em]{#1}{.05em}}}"},

    {"ntstem", "#1#2{\\kern.4em\\textcolor{ntink!60}{\\vrule width.06em#1\\relax\n"
               "  \\rule[.22em]{#2}{.06em}}\\kern\\dimexpr1.04em-#2\\relax}"},
    {"nttrunk", "{\\ntstem{}{0em}}"},
    {"ntbranch", "{\\ntstem{}{.8em}}"},
    {"ntlastbranch", "{\\ntstem{ depth-.22em}{.8em}}"},
    {"ntfoot", "{\\ntstem{ depth-.22em}{.3em}}"},

    {"ntspot", "{\\rule[-.7em]{0pt}{2em}}"},
    {"ntover", "#1#2{\\rlap{\\makebox[\\wd4]{\\smash{\\raisebox{#1}{#2}}}}}"},
    {"ntkept", "#1{{\\setbox4\\hbox{$#1$}\\dimen4=\\dimexpr\\wd4+.8em\\relax\\ifdim\\dimen4<1.8em "
               "\\dimen4=1.8em \\fi\n"
               "  "
               "\\mbox{\\ntover{-.16em}{\\textcolor{ntink}{\\resizebox{\\dimen4}{1.4em}{$\\bigcirc$"
               "}}}\\box4}}}"},
    {"ntstruck",
     "#1#2{{\\setbox4\\hbox{\\ntfaint{$#1$}}\\unitlength=1em\n"
     "  \\mbox{\\ntover{0em}{\\ntfaint{\\begin{picture}(1.3,0)\\line(2,1){1.3}\\end{picture}}}%\n"
     "  \\box4\\rlap{\\textcolor{ntred}{$_{#2}$}}}}}"},

    {"ntsteps", "#1#2{\\def\\ntthen{#1}\\def\\ntnow{#2}}"},
    {"ntfirst", "#1#2{#1}"},
    {"ntsecond", "#1#2{#2}"},
    {"ntby", "#1#2{\\ifnum#1<#2 \\expandafter\\ntsecond\\else\\expandafter\\ntfirst\\fi}"},
    {"ntif", "{\\ntby\\ntnow}"},
    {"ntat", "#1#2{\\ntif{#1}{#2}{\\phantom{#2}}}"},
    {"ntlater", "#1#2#3{\\ntif{#1}{#2{#3}}{{#3}}}"},
    {"ntlit", "#1#2{\\ntby\\ntthen{#1}{{#2}}{\\ntbox{ntlight}{ntlight}{#2}}}"},
    {"ntnew",
     "#1#2{\\ntif{#1}{\\ntlit{#1}{#2}}%\n"
     "  "
     "{{\\setbox4\\hbox{$#2$}\\vphantom{\\copy4}\\makebox[\\wd4]{\\smash{\\ntfaint{\\small?}}}}}}"},
    /* A box round an exponent would paint over the number that it stands on. */
    {"ntnewscript", "#1#2{{\\def\\ntbox##1##2##3{{\\color{ntred}##3}}\\ntnew{#1}{#2}}}"},
    {"ntnewpart", "#1#2{\\ntby\\ntthen{#1}{{#2}}{{\\color{ntred}#2}}}"},
    {"ntchange", "#1#2#3{\\ntif{#1}{$\\ntlit{#1}{\\mbox{#2}}$}{#3}}"},
};

static const char common_settings[] =
    "\\definecolor{ntink}{RGB}{24,72,140}\\definecolor{ntgrey}{gray}{.4}%\n"
    "\\definecolor{ntred}{RGB}{178,40,30}\\definecolor{ntlight}{RGB}{255,226,140}%\n"
    "\\value{MaxMatrixCols}=16 \\extrarowheight=.15em \\def\\arraystretch{1}%\n";

static bool uses(const char *tex, const char *name)
{
    for (const char *at = strstr(tex, name); at; at = strstr(at + 1, name))
        if (at > tex && at[-1] == '\\' && !is_letter(at[strlen(name)]))
            return true;
    return false;
}

static void add_macros(Text *out, const Text *body)
{
    bool used[COUNT_OF(macros)] = {false};
    for (size_t i = COUNT_OF(macros); i-- > 0;) {
        for (size_t user = i + 1; user < COUNT_OF(macros); user++)
            used[i] |= used[user] && uses(macros[user].definition, macros[i].name);
        used[i] = used[i] || uses(text_string(body), macros[i].name);
    }
    for (size_t i = 0; i < COUNT_OF(macros); i++)
        if (used[i])
            text_add_format(out, "\\long\\def\\%s%s%%\n", macros[i].name, macros[i].definition);
}

void file_write(Output *output, const FileKind *kind, Text *body, bool fragment)
{
    Text *out = &output->text;
    if (fragment)
        text_add_format(out, "%% Needs \\usepackage{%s}\n\\par\\begingroup\n", kind->packages);
    else
        text_add_format(out, "%s\n\\usepackage{%s}\n%s\\begin{document}\n", kind->class_line,
                        kind->packages, kind->style);
    add_macros(out, body);
    characters_warn_of_lost(&output->warning, text_string(body));
    text_add_format(out, "%s%s\n", common_settings, kind->settings);
    text_add(out, text_string(body));
    text_add(out, fragment ? "\\par\\endgroup\n" : "\\end{document}\n");
    text_clear(body);
}

bool part_is_within(const Part *part, size_t rows, size_t digits)
{
    const Trace *trace = part->trace;
    const View view = export_view(part, &(ExportOptions){0});
    const StepNumber last = view.blank ? trace->last_step : view.step;
    size_t row_count =
        view_is_finished(&view) && !view.blank ? trace->grid.kept.count / KEPT_A_ROW : 0;
    size_t digit_count = 0;
    for (size_t p = 0; p < trace->panels.count; p++) {
        const Panel *panel = &trace->panels.items[p];
        for (const Row *row = panel->rows.items; row && row < panel->rows.items + panel->rows.count;
             row++) {
            row_count += row->step <= last;
            digit_count += row->step <= last ? LEAST_DIGITS_A_SLOT * row->phrase.count : 0;
        }
    }
    for (CellId id = NO_CELL + 1; id < trace->cells.count; id++) {
        const Cell *cell = trace_cell(trace, id);
        if (cell->value && cell->step <= last)
            digit_count +=
                mpz_sizeinbase(cell->value, (int)MIN(trace_cell_base(trace, id), DECIMAL));
    }
    for (StepNumber step = 1;
         part->showing.explain && !view.blank && step <= last && row_count <= rows;
         step = next_listed_step(trace, step))
        row_count++;
    return row_count <= rows && digit_count <= digits;
}
