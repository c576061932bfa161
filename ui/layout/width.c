/* Widths are the C library's, which are those that curses and the terminal go by. They are asked in
 * a UTF-8 locale of their own, so that a pipe under LANG=C is laid out as the screen is. */
#include <locale.h>
#include <wchar.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "layout/symbols.h"
#include "support/memory.h"

enum { FIRST_COMBINING = 0x300 };

static locale_t unicode_locale(void)
{
    static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "UTF-8", ""};
    static locale_t found;
    static size_t tried;
    while (!found && tried < COUNT_OF(names))
        found = newlocale(LC_CTYPE_MASK, names[tried++], (locale_t)0);
    return found;
}

int symbol_width(uint32_t code)
{
    if (code < FIRST_COMBINING)
        return 1;
    locale_t usual = uselocale(unicode_locale());
    const int width = wcwidth((wchar_t)code);
    uselocale(usual);
    return width < 0 ? 1 : width;
}
