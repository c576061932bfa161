#include "gradebook/names.h"

#include <string.h>

#include "layout/symbols.h"

/* Each letter over the one that is left when Unicode's decomposition, or a stroke, is taken off. */
static const struct {
    const uint32_t *letters, *bases;
} accented[] = {
    {U"ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝàáâãäåçèéêëì", U"aaaaaaceeeeiiiidnoooooouuuuyaaaaaaceeeei"},
    {U"íîïðñòóôõöøùúûüýÿĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖ", U"iiidnoooooouuuuyyaaaaaaccccccccddddeeeee"},
    {U"ėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĴĵĶķĹĺĻļĽľŁłŃ", U"eeeeegggggggghhhhiiiiiiiiiijjkklllllllln"},
    {U"ńŅņŇňŌōŎŏŐőŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŲ", U"nnnnnoooooorrrrrrssssssssttttuuuuuuuuuuu"},
    {U"ųŴŵŶŷŸŹźŻżŽžƠơƯưǍǎǏǐǑǒǓǔǕǖǗǘǙǚǛǜǞǟǠǡǦǧǨǩ", U"uwwyyyzzzzzzoouuaaiioouuuuuuuuuuaaaaggkk"},
    {U"ǪǫǬǭǰǴǵǸǹǺǻȀȁȂȃȄȅȆȇȈȉȊȋȌȍȎȏȐȑȒȓȔȕȖȗȘșȚțȞ", U"oooojggnnaaaaaaeeeeiiiioooorrrruuuusstth"},
    {U"ȟȦȧȨȩȪȫȬȭȮȯȰȱȲȳΆΈΉΊΌΎΏΐΪΫάέήίΰςϊϋόύώЀЁЃЇ", U"haaeeooooooooyyαεηιουωιιυαεηιυσιυουωеегі"},
    {U"ЌЍЎЙйѐёѓїќѝўḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏḐḑḒḓḔḕḖḗḘḙḚḛ", U"киуииеегікиуaabbbbbbccddddddddddeeeeeeee"},
    {U"ḜḝḞḟḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯḰḱḲḳḴḵḶḷḸḹḺḻḼḽḾḿṀṁṂṃ", U"eeffgghhhhhhhhhhiiiikkkkkkllllllllmmmmmm"},
    {U"ṄṅṆṇṈṉṊṋṌṍṎṏṐṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟṠṡṢṣṤṥṦṧṨṩṪṫ", U"nnnnnnnnoooooooopppprrrrrrrrsssssssssstt"},
    {U"ṬṭṮṯṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿẀẁẂẃẄẅẆẇẈẉẊẋẌẍẎẏẐẑẒẓ", U"ttttttuuuuuuuuuuvvvvwwwwwwwwwwxxxxyyzzzz"},
    {U"ẔẕẖẗẘẙẠạẢảẤấẦầẨẩẪẫẬậẮắẰằẲẳẴẵẶặẸẹẺẻẼẽẾếỀề", U"zzhtwyaaaaaaaaaaaaaaaaaaaaaaaaeeeeeeeeee"},
    {U"ỂểỄễỆệỈỉỊịỌọỎỏỐốỒồỔổỖỗỘộỚớỜờỞởỠỡỢợỤụỦủỨứ", U"eeeeeeiiiioooooooooooooooooooooooouuuuuu"},
    {U"ỪừỬửỮữỰựỲỳỴỵỶỷỸỹ", U"uuuuuuuuyyyyyyyy"},
    {U"がぎぐげござじずぜぞだぢづでどばぱびぴぶ", U"かきくけこさしすせそたちつてとははひひふ"},
    {U"ぷべぺぼぽゔゞガギグゲゴザジズゼゾダヂヅ", U"ふへへほほうゝカキクケコサシスセソタチツ"},
    {U"デドバパビピブプベペボポヴヷヸヹヺ", U"テトハハヒヒフフヘヘホホウワヰヱヲ"},
};

static const struct {
    const uint32_t *letters;
    const char *spelt;
} ligatures[] = {{U"ßẞ", "ss"}, {U"Ææ", "ae"}, {U"Œœ", "oe"}, {U"Þþ", "th"}};

enum { FIRST_BEYOND_ASCII = 0x80 };

static uint32_t base_of(uint32_t code)
{
    for (size_t row = 0; row < COUNT_OF(accented); row++)
        for (size_t i = 0; accented[row].letters[i]; i++)
            if (accented[row].letters[i] == code)
                return accented[row].bases[i];
    if ((code >= U'Α' && code <= U'Ω') || (code >= U'А' && code <= U'Я'))
        return code + (U'я' - U'Я');
    return code >= U'Ѐ' && code <= U'Џ' ? code + (U'џ' - U'Џ') : code;
}

/* macOS stores a Korean syllable as its two or three letters. */
static bool add_syllable(Text *out, uint32_t code)
{
    enum { FIRST = 0xAC00, LAST = 0xD7A3, LEAD = 0x1100, VOWEL = 0x1161, TAIL = 0x11A7 };
    enum { VOWELS = 21, TAILS = 28 };
    if (code < FIRST || code > LAST)
        return false;
    code -= FIRST;
    text_add_code(out, LEAD + code / TAILS / VOWELS);
    text_add_code(out, VOWEL + code / TAILS % VOWELS);
    if (code % TAILS)
        text_add_code(out, TAIL + code % TAILS);
    return true;
}

static bool is_accent(uint32_t code)
{
    return (code >= 0x300 && code <= 0x36F) || code == 0x3099 || code == 0x309A;
}

static bool is_punctuation(uint32_t code)
{
    return code < U'À' || code == U'ʼ' || code == U'・' || (code >= 0x2000 && code <= 0x206F);
}

static void add_letter(Text *out, uint32_t code)
{
    if (is_accent(code) || is_punctuation(code) || add_syllable(out, code))
        return;
    for (size_t i = 0; i < COUNT_OF(ligatures); i++)
        if (code == ligatures[i].letters[0] || code == ligatures[i].letters[1]) {
            text_add(out, ligatures[i].spelt);
            return;
        }
    text_add_code(out, base_of(code));
}

void name_split(Words *words, const char *name, bool ascii_only)
{
    enum { WIDE_SPACE = 0x3000 };
    Text word = {0};
    while (*name) {
        const uint32_t code = utf8_next(&name);
        const bool ascii = code < FIRST_BEYOND_ASCII;
        const bool gap =
            ascii ? is_one_of((char)code, " ,_") : code == NO_BREAK_SPACE || code == WIDE_SPACE;
        if (ascii && (is_letter((char)code) || is_digit((char)code)))
            text_add_char(&word, to_lower((char)code));
        else if (!ascii && !gap && !ascii_only)
            add_letter(&word, code);
        if ((gap || !*name) && word.length) {
            words_add(words, word.bytes);
            text_truncate(&word, 0);
        }
    }
    text_clear(&word);
}

void name_squeeze(Text *out, const char *name)
{
    Words words = {0};
    name_split(&words, name, false);
    for (size_t i = 0; i < words.count; i++)
        text_add(out, words.items[i]);
    words_clear(&words);
}

bool name_resembles(const char *name, const char *other)
{
    enum { SHORTEST_WORD = 3 };
    Words words = {0};
    Text squeezed = {0};
    name_split(&words, name, false);
    name_squeeze(&squeezed, other);
    bool found = false;
    for (size_t i = 0; i < words.count; i++)
        found |= strlen(words.items[i]) >= SHORTEST_WORD &&
                 strstr(text_string(&squeezed), words.items[i]);
    words_clear(&words);
    text_clear(&squeezed);
    return found;
}
