#include "homework/columns.h"

#include <string.h>

enum { LAST_HEADING_ROW = 10, GUESSED_COLUMNS = 4, SHORTEST_ID = 4, SHORTEST_LABEL = 5 };

/* The headings are folded, in English, German, French, Spanish, Portuguese, Italian and Dutch. */
static const struct {
    const char *called, *heading, *headings;
} facts[FACT_COUNT] = {
    [FACT_NAME] = {"name", "Name",
                   " fullname studentname student students displayname sortablename names "
                   "firstnamesurname firstnamelastname vollstandigername nomcomplet etudiant "
                   "nombrecompleto estudiante alumno nomecompleto aluno estudante studente "
                   "volledigenaam cursist "},
    [FACT_GIVEN_NAME] = {"given name", "First name",
                         " firstname firstnames givenname givennames forename forenames first "
                         "vorname prenom primeironome nomeproprio voornaam "},
    [FACT_FAMILY_NAME] = {"family name", "Last name",
                          " lastname surname familyname last nachname familienname nomdefamille "
                          "apellido apellidos sobrenome apelido ultimonome cognome achternaam "},
    [FACT_NUMBER] = {"ID number", "ID number",
                     " idnumber studentid studentnumber studentno studentidnumber sid sisuserid "
                     "sisid orgdefinedid matriculationnumber registrationnumber rollnumber rollno "
                     "candidatenumber idnummer matrikelnummer matrikelnr matrnr "
                     "numerodidentification numeroetudiant numerodetudiant netudiant matricule "
                     "numerodeid numerodeidentificacion numerodeidentificacao matricula "
                     "codiceidentificativo numeroid matricola studentnummer "},
    [FACT_PLATFORM_ID] = {"platform's own number", "Identifier", " "},
    [FACT_LOGIN] = {"user name", "Username",
                    " username login loginid sisloginid netid anmeldename benutzername "
                    "nomdutilisateur nombredeusuario usuario nomedeusuario nomedeutilizador "
                    "identificacaodeusuario nomeutente gebruikersnaam "},
    [FACT_EMAIL] = {"email address", "Email address",
                    " email emails emailaddress mail emailadresse adressedecourriel courriel "
                    "adresseemail adressemail direcciondecorreo direccionemail correo "
                    "correoelectronico enderecodeemail indirizzoemail emailadres "},
    [FACT_SECTION] = {"section", "Section",
                      " section sections abschnitt seccion secao seccao turma sezione sectie "},
    [FACT_ROLE] = {"role", "Role", " role roles rolle rollen rol papel papeis funcao ruolo ruoli "},
};

/* Beside a given name these are the family name, and beside a family name the given one. */
static const char either_name[] = " name nom nombre nombres nome naam ";
/* These are the ID number only if no column has a better claim. */
static const char any_id[] = " id ids userid identifier identifiant identificador identificativo ";
static const char participants[] =
    " participant teilnehmerin teilnehmer participante partecipante deelnemer ";

static bool is_email(const char *text)
{
    const char *sign = strchr(text, '@');
    return sign && sign > text && sign[1] && !strchr(text, ' ');
}

static bool has_digit(const char *text)
{
    return strpbrk(text, "0123456789");
}

static bool is_code(const char *text)
{
    return has_digit(text) && !strpbrk(text, " .,:%@");
}

static bool is_long_code(const char *text)
{
    return is_code(text) && strlen(text) >= SHORTEST_ID;
}

static bool is_words(const char *text)
{
    return !has_digit(text) && !strchr(text, '@') && strcmp(text, "-") != 0;
}

static bool has_gap(const char *text)
{
    return strpbrk(text, " ,");
}

static Fact fact_of(const char *heading)
{
    Fact fact = 0;
    while (fact < FACT_COUNT && !is_among(heading, facts[fact].headings))
        fact++;
    return fact;
}

static size_t find_heading(const Columns *columns, const char *list)
{
    for (size_t c = 0; columns->headings && c < columns->headings->fields.count; c++)
        if (is_among(listing_field(columns->headings, c), list))
            return c;
    return NO_COLUMN;
}

/* Whether more than half of a column's values pass. Empty fields do not count. */
static bool mostly(const Listing *listing, size_t first, size_t column, bool (*test)(const char *))
{
    size_t filled = 0, passed = 0;
    for (size_t r = first; r < listing->list.count; r++) {
        const char *field = listing_field(&listing->list.items[r], column);
        filled += *field != '\0';
        passed += *field && test(field);
    }
    return 2 * passed > filled;
}

/* A group, a status or a date of export is much the same from row to row. */
static bool varies(const Listing *listing, size_t first, size_t column)
{
    const size_t end = MIN(listing->list.count, first + LAST_HEADING_ROW);
    size_t filled = 0, different = 0;
    for (size_t r = first; r < end; r++) {
        const char *field = listing_field(&listing->list.items[r], column);
        size_t same = first;
        while (strcmp(listing_field(&listing->list.items[same], column), field) != 0)
            same++;
        filled += *field != '\0';
        different += *field && same == r;
    }
    return 2 * different > filled;
}

static size_t count_headings(const ListingRow *record)
{
    size_t count = 0;
    for (size_t c = 0; c < record->fields.count; c++) {
        const char *field = record->fields.items[c];
        if (is_email(field) || (c < GUESSED_COLUMNS && is_long_code(field) && is_digit(*field)))
            return 0;
        count +=
            fact_of(field) != FACT_COUNT || is_among(field, either_name) || is_among(field, any_id);
    }
    return count;
}

/* Headings that we do not know are words above numbers or addresses. */
static bool opens_with_headings(const Listing *listing)
{
    const ListingRow *top = listing->list.items;
    bool differs = false;
    for (size_t c = 0; c < top->fields.count; c++) {
        const char *field = top->fields.items[c];
        if (is_email(field) || (is_code(field) && is_digit(*field)))
            return false;
        differs |= *field && is_words(field) &&
                   (mostly(listing, 1, c, is_email) || mostly(listing, 1, c, is_long_code));
    }
    return differs;
}

/* A title may stand above them. */
static void find_headings(Columns *columns, const Listing *listing)
{
    size_t most = 0;
    bool only_titles = true;
    for (size_t r = 0; r < MIN(listing->list.count, LAST_HEADING_ROW); r++) {
        const ListingRow *record = &listing->list.items[r];
        const size_t count = count_headings(record);
        if (count > most && (r == 0 || count > 1 || (only_titles && record->fields.count > 1))) {
            most = count;
            columns->first = r + 1;
        }
        only_titles &= record->fields.count == 1;
    }
    if (!most && opens_with_headings(listing))
        columns->first = 1;
    columns->headings = columns->first ? &listing->list.items[columns->first - 1] : NULL;
}

static Fact fact_at(const Columns *columns, size_t column)
{
    Fact fact = 0;
    while (fact < FACT_COUNT && columns->at[fact] != column)
        fact++;
    return fact;
}

static bool has(const Columns *columns, Fact fact)
{
    return columns->at[fact] != NO_COLUMN;
}

static void claim(Columns *columns, Fact fact, size_t column)
{
    if (fact != FACT_COUNT && !has(columns, fact) && fact_at(columns, column) == FACT_COUNT)
        columns->at[fact] = column;
}

/* Moodle's "Participant 123", in any language. */
static bool is_participant(const char *text)
{
    const size_t length = strcspn(text, "0123456789");
    if (!text[length] || text[length + strspn(text + length, "0123456789")])
        return false;
    Text label = {0};
    text_add_bytes(&label, text, length);
    const bool is = is_among(text_string(&label), participants) ||
                    (length > SHORTEST_LABEL && text[length - 1] == ' ' &&
                     !is_among(text_string(&label), facts[FACT_NAME].headings));
    text_clear(&label);
    return is;
}

/* Canvas has the name, its own ID, the institution's ids (marked SIS) and the section. */
static void read_canvas(Columns *columns)
{
    const size_t id = find_heading(columns, " id ");
    if (id == 0 || id > 2)
        return;
    size_t sis = id + 1;
    for (; strstr(listing_field(columns->headings, sis), "SIS"); sis++) {
        const Fact fact = fact_of(listing_field(columns->headings, sis));
        claim(columns, fact != FACT_COUNT ? fact : sis == id + 1 ? FACT_NUMBER : FACT_LOGIN, sis);
    }
    const bool bare = is_among(listing_field(columns->headings, 0), " student lastname ") &&
                      fact_of(listing_field(columns->headings, sis)) == FACT_SECTION;
    if (sis == id + 1 && !bare)
        return;
    columns->platform = PLATFORM_CANVAS;
    claim(columns, FACT_PLATFORM_ID, id);
    claim(columns, id == 1 ? FACT_NAME : FACT_COUNT, 0);
}

static void read_headings(Columns *columns, const Listing *listing)
{
    for (size_t c = 0; c < columns->headings->fields.count; c++) {
        const Fact fact = fact_of(listing_field(columns->headings, c));
        /* "Student" may head either. */
        if (fact != FACT_NAME || !mostly(listing, columns->first, c, is_code))
            claim(columns, fact, c);
        else if (find_heading(columns, facts[FACT_NUMBER].headings) == NO_COLUMN)
            claim(columns, FACT_NUMBER, c);
    }
    const bool given = has(columns, FACT_GIVEN_NAME), family = has(columns, FACT_FAMILY_NAME);
    claim(columns,
          given == family ? FACT_NAME
          : given         ? FACT_FAMILY_NAME
                          : FACT_GIVEN_NAME,
          find_heading(columns, either_name));
    claim(columns, FACT_NUMBER, find_heading(columns, any_id));
}

static void guess(Columns *columns, Fact fact, size_t column)
{
    columns->is_guessed[fact] |= !has(columns, fact);
    claim(columns, fact, column);
}

static bool is_free(const Columns *columns, const Listing *listing, size_t column,
                    bool (*test)(const char *))
{
    return fact_at(columns, column) == FACT_COUNT &&
           mostly(listing, columns->first, column, test) &&
           (listing->width == 1 || varies(listing, columns->first, column));
}

static void read_values(Columns *columns, const Listing *listing)
{
    const bool is_known = has(columns, FACT_NUMBER) || has(columns, FACT_LOGIN) ||
                          has(columns, FACT_EMAIL) || columns->platform == PLATFORM_CANVAS;
    const bool is_named =
        has(columns, FACT_NAME) || has(columns, FACT_GIVEN_NAME) || has(columns, FACT_FAMILY_NAME);
    for (size_t c = 0; c < listing->width && columns->platform != PLATFORM_CANVAS; c++)
        if (is_free(columns, listing, c, is_email))
            guess(columns, FACT_EMAIL, c);
    const size_t end = MIN(listing->width, GUESSED_COLUMNS);
    /* A short number may be a mark, or the number of its row. */
    for (size_t c = 0; c < end && !is_known; c++)
        if (is_free(columns, listing, c, is_long_code))
            guess(columns, FACT_NUMBER, c);
    if (!is_known && !columns->headings && is_free(columns, listing, 0, is_code))
        guess(columns, FACT_NUMBER, 0);
    for (size_t c = 0; c < end && !is_named; c++) {
        if (!is_free(columns, listing, c, is_words))
            continue;
        const bool in_two = is_free(columns, listing, c + 1, is_words) &&
                            !mostly(listing, columns->first, c, has_gap);
        guess(columns, in_two ? FACT_GIVEN_NAME : FACT_NAME, c);
        if (in_two)
            guess(columns, FACT_FAMILY_NAME, c + 1);
        break;
    }
    if (listing->width == 1 && fact_at(columns, 0) == FACT_COUNT)
        guess(columns, FACT_NAME, 0);
}

Columns columns_find(const Listing *listing)
{
    Columns columns = {0};
    for (Fact fact = 0; fact < FACT_COUNT; fact++)
        columns.at[fact] = NO_COLUMN;
    find_headings(&columns, listing);
    if (listing->width > 1 && mostly(listing, columns.first, 0, is_participant)) {
        columns.platform = PLATFORM_MOODLE;
        claim(&columns, FACT_PLATFORM_ID, 0);
    } else if (columns.headings) {
        read_canvas(&columns);
    }
    if (columns.headings)
        read_headings(&columns, listing);
    read_values(&columns, listing);
    const bool in_two = has(&columns, FACT_GIVEN_NAME) && has(&columns, FACT_FAMILY_NAME);
    if (!columns.headings && in_two && listing->width == 2 && listing->separator == ',' &&
        listing->is_spaced) {
        columns.at[FACT_FAMILY_NAME] = 0;
        columns.at[FACT_GIVEN_NAME] = 1;
    }
    if (!columns.platform && columns.headings && in_two && has(&columns, FACT_EMAIL))
        columns.platform = PLATFORM_MOODLE;
    return columns;
}

bool column_is_identity(const Columns *columns, size_t column)
{
    const Fact fact = fact_at(columns, column);
    if (columns->platform == PLATFORM_CANVAS && has(columns, FACT_SECTION))
        return column <= columns->at[FACT_SECTION];
    return fact < FACT_SECTION;
}

const char *column_heading(const Columns *columns, size_t column)
{
    const char *own = columns->headings ? listing_field(columns->headings, column) : "";
    const Fact fact = fact_at(columns, column);
    return *own || fact == FACT_COUNT ? own : facts[fact].heading;
}

void columns_describe(Text *out, const Columns *columns)
{
    const char *before = "";
    for (Fact fact = 0; fact < FACT_COUNT; fact++) {
        if (!has(columns, fact) || fact == FACT_SECTION)
            continue;
        text_add_format(out, "%sthe %s from ", before, facts[fact].called);
        if (columns->headings)
            text_add_format(out, "'%s'%s", excerpt(column_heading(columns, columns->at[fact])).text,
                            columns->is_guessed[fact] ? " (judged by its values)" : "");
        else
            text_add_format(out, "column %zu", columns->at[fact] + 1);
        before = ", ";
    }
}
