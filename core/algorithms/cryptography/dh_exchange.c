/* Diffie–Hellman, a column for each party. Each raises G to a secret and sends the power; each
 * raises what arrives to the same secret. Both get G^(a·b), which never travels. */
#include "algorithms/cryptography/dh.h"
#include "algorithms/cryptography/keys.h"
#include "algorithms/cryptography/logarithm.h"

enum { CHOOSE, ALICE_SENDS, BOB_SENDS, ALICE_RAISES, BOB_RAISES, RETURN };
enum { QUANTITY, RULE, FIRST_PARTY };
enum { MULTIPLICATIONS };

static const Column columns[] = {[QUANTITY] = {"quantity", "`quantity`", .left = true},
                                 [RULE] = {"rule", "`rule`", .left = true},
                                 [FIRST_PARTY + ALICE] = {"alice", "`Alice`"},
                                 [FIRST_PARTY + BOB] = {"bob", "`Bob`"}};

static const struct {
    const char *name, *secret, *sent, *logarithm, *sends, *raises;
} parties[PARTIES] = {
    [ALICE] = {"Alice", "a: Alice's secret", "A: Alice's public value",
               "a: the least exponent that takes {0} to {1}", "A = G^a mod P", "K = B^a mod P"},
    [BOB] = {"Bob", "b: Bob's secret", "B: Bob's public value",
             "b: the least exponent that takes {0} to {1}", "B = G^b mod P", "K = A^b mod P"},
};

typedef struct {
    CellId p, g;
    CellId name[PARTIES], secret[PARTIES], sent[PARTIES], key[PARTIES]; /* NO_CELL until known */
    PanelRef table;
    RowRef secrets, publics;
    size_t bits; /* of the exponents used */
} Exchange;

static RowRef add_row(Recorder *rec, PanelRef table, const char *quantity, const char *rule)
{
    const RowRef row = rec_row(rec, table);
    rec_put(rec, row, QUANTITY, rec_words(rec, quantity));
    rec_put(rec, row, RULE, rec_words(rec, rule));
    return row;
}

static void require_unit(Recorder *rec, mpz_srcptr value, uint64_t least, mpz_srcptr p,
                         const char *name)
{
    if (mpz_cmp_ui(value, least) < 0 || mpz_cmp(value, p) >= 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "%s lies from %" PRIu64
                   " to P − 1, and %s does not. Give the prime first, as in: dh 23 "
                   "5 6 15",
                   name, least, keys_excerpt(value).text);
}

static void take_givens(Recorder *rec, Exchange *dh, const Input *input)
{
    dh->p = keys_prime(rec, given_value(input, DH_P), "P: the prime");
    require_unit(rec, given_value(input, DH_G), 2, rec_value(rec, dh->p), "The base G");
    dh->g = rec_given(rec, "G: the base", given_value(input, DH_G));
    dh->table = rec_table(rec, columns, "$P = {0}$, $G = {1}$", dh->p, dh->g);
    dh->secrets = add_row(rec, dh->table, "secret", "$a$, $b$");
    dh->publics = add_row(rec, dh->table, "public", "$A = G^a$, $B = G^b$");
    for (size_t who = 0; who < PARTIES; who++) {
        mpz_srcptr secret = given_value(input, DH_SECRET + who);
        mpz_srcptr sent = given_value(input, DH_PUBLIC + who);
        dh->name[who] = rec_words(rec, parties[who].name);
        if (secret && mpz_sgn(secret) <= 0)
            rec_refuse(rec, PROBLEM_INPUT, "%s's secret %s is not positive. Choose a positive one.",
                       parties[who].name, keys_excerpt(secret).text);
        if (secret) {
            dh->secret[who] = rec_put(rec, dh->secrets, FIRST_PARTY + who,
                                      rec_given(rec, parties[who].secret, secret));
        } else if (sent) {
            require_unit(rec, sent, 1, rec_value(rec, dh->p), "A public value");
            dh->sent[who] = rec_put(rec, dh->publics, FIRST_PARTY + who,
                                    rec_given(rec, parties[who].sent, sent));
        }
    }
    rec_step(rec, CHOOSE,
             "Everyone knows the prime {0} and the base {1}, and all powers are taken modulo {0}. "
             "Each secret stays with its owner.",
             dh->p, dh->g);
}

static void publish(Recorder *rec, Exchange *dh, size_t who, mpz_srcptr given)
{
    rec_iteration(rec);
    dh->sent[who] = rec_set(rec, dh->publics, FIRST_PARTY + who, parties[who].sends, dh->g,
                            dh->secret[who], dh->p);
    if (given && mpz_cmp(given, rec_value(rec, dh->sent[who])) != 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "%s's secret gives the public value %s, and not %s. Leave one of the two out.",
                   parties[who].name, keys_excerpt(rec_value(rec, dh->sent[who])).text,
                   keys_excerpt(given).text);
    dh->bits += keys_open_power(rec, MULTIPLICATIONS, dh->g, dh->secret[who], dh->p);
    rec_step(rec, ALICE_SENDS + (unsigned)who,
             "{0} sends {1} in the open. To get {2} back from it, a listener would need a discrete "
             "logarithm.",
             dh->name[who], dh->sent[who], dh->secret[who]);
}

static void recover(Recorder *rec, Exchange *dh, size_t who)
{
    const bool needed = dh->secret[BOB - who] == NO_CELL;
    if (!logarithm_is_in_reach(rec_value(rec, dh->p))) {
        if (needed)
            rec_refuse(rec, PROBLEM_LIMIT,
                       "A secret can be found from its public value for a prime up to 10^11, which "
                       "is what keeps the exchange safe. Give a secret, as a= or b=.");
        return;
    }
    const int64_t x = logarithm_of(rec, rec_value(rec, dh->sent[who]), rec_value(rec, dh->g),
                                   rec_value(rec, dh->p));
    if (x == NO_LOGARITHM)
        rec_refuse(rec, PROBLEM_INPUT,
                   "%s cannot have sent %" PRId64 ", which is no power of %" PRId64
                   " modulo %" PRId64 ". 'numtrace dlog' "
                   "shows why.",
                   parties[who].name, rec_small(rec, dh->sent[who]), rec_small(rec, dh->g),
                   rec_small(rec, dh->p));
    rec_iteration(rec);
    dh->secret[who] =
        rec_put(rec, dh->secrets, FIRST_PARTY + who,
                rec_found_small(rec, x, parties[who].logarithm, dh->g, dh->sent[who]));
    rec_opens(rec, "dlog {0} {1} {2}", dh->g, dh->sent[who], dh->p);
    rec_step(rec, ALICE_SENDS + (unsigned)who,
             needed
                 ? "${1}^{2} ≡ {3} (mod {4})$, so {2} serves as {0}'s secret. Only a small prime "
                   "lets a listener find it."
                 : "${1}^{2} ≡ {3} (mod {4})$, so {2} serves as {0}'s secret. One secret is "
                   "enough for the key; this one checks it.",
             dh->name[who], dh->g, dh->secret[who], dh->sent[who], dh->p);
}

/* Returns the key, by the last party that can work it out. */
static CellId agree(Recorder *rec, Exchange *dh)
{
    rec_iteration(rec);
    const RowRef row = add_row(rec, dh->table, "shared key", "$K = B^a = A^b$");
    CellId key = NO_CELL;
    for (size_t who = 0; who < PARTIES; who++) {
        const CellId received = dh->sent[BOB - who], secret = dh->secret[who];
        if (secret == NO_CELL)
            continue;
        dh->key[who] =
            rec_set(rec, row, FIRST_PARTY + who, parties[who].raises, received, secret, dh->p);
        dh->bits += keys_open_power(rec, MULTIPLICATIONS, received, secret, dh->p);
        rec_mark(rec, dh->key[who], MARK_ANSWER);
        rec_step(rec, ALICE_RAISES + (unsigned)who,
                 key == NO_CELL ? "{0} raises the {1} that arrived to the secret {2}. That is {3} "
                                  "to the product of both secrets."
                                : "{0} raises {1} to the secret {2} and gets the same key, since "
                                  "$(G^a)^b = (G^b)^a$. The key itself was never sent.",
                 dh->name[who], received, secret, dh->g);
        key = dh->key[who];
    }
    return key;
}

static void check(Recorder *rec, const Exchange *dh, CellId key)
{
    const size_t who = dh->secret[ALICE] == NO_CELL ? BOB : ALICE;
    if (dh->secret[BOB - who] != NO_CELL) {
        rec_check(rec,
                  "in one power, ${0}^({1}*{2}) ≡ {3} (mod {5})$, and the keys agree: ${3} = {4}$",
                  dh->g, dh->secret[ALICE], dh->secret[BOB], dh->key[ALICE], dh->key[BOB], dh->p);
        return;
    }
    /* The rest of the way round Fermat's cycle. */
    const CellId rest = rec_let(rec, "(-x) mod (P - 1)", dh->secret[who], dh->p);
    rec_check(rec, "by Fermat's theorem, ${0}*{1}^{2} ≡ 1 (mod {3})$",
              key == NO_CELL ? dh->sent[who] : key, key == NO_CELL ? dh->g : dh->sent[BOB - who],
              rest, dh->p);
}

static const Cue cues[] = {
    {"A = G^a", .ask = "the public number $A$",
     .hint = "Raise {0} to the secret exponent, modulo {2}."},
    {"B = G^b", .ask = "the public number $B$",
     .hint = "Raise {0} to the secret exponent, modulo {2}."},
    {"K = B^a", .ask = "the shared secret $K$, from $B$",
     .hint = "Raise {0} to the secret exponent, modulo {2}."},
    {"K = A^b", .ask = "the shared secret $K$, from $A$",
     .hint = "Raise {0} to the secret exponent, modulo {2}."},
    {0},
};

static void run(Recorder *rec, const Input *input)
{
    rec_cues(rec, cues);
    Exchange dh = {0};
    take_givens(rec, &dh, input);
    for (size_t who = 0; who < PARTIES; who++) {
        if (dh.secret[who] != NO_CELL)
            publish(rec, &dh, who, given_value(input, DH_PUBLIC + who));
        else if (dh.sent[who] != NO_CELL)
            recover(rec, &dh, who);
    }
    const bool both = dh.sent[ALICE] != NO_CELL && dh.sent[BOB] != NO_CELL;
    const CellId key = both ? agree(rec, &dh) : NO_CELL;

    check(rec, &dh, key);
    const CellId most = rec_given_small(rec, "bound", 2 * (int64_t)dh.bits);
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, two for each bit of an exponent", most);
    rec_result(rec, "public_a", dh.sent[ALICE]);
    rec_result(rec, "public_b", dh.sent[BOB]);
    rec_result(rec, "secret", key);
    rec_result(rec, "private_a", dh.secret[ALICE]);
    rec_result(rec, "private_b", dh.secret[BOB]);
    const size_t who = dh.sent[ALICE] == NO_CELL ? BOB : ALICE;
    if (both)
        rec_answer(rec, RETURN, "Alice sends {0}, Bob sends {1}, and they share the key {2}",
                   dh.sent[ALICE], dh.sent[BOB], key);
    else
        rec_answer(rec, RETURN, "{0} has the secret {1} and sends {2}; a key needs {3}'s value too",
                   dh.name[who], dh.secret[who], dh.sent[who], dh.name[BOB - who]);
}

const Method dh_exchange = {
    .command = &dh_command,
    .name = "exchange",
    .title = "Diffie–Hellman",
    .summary = "a column for each party; by name, public values A and B may stand for a and b",
    .about = "Alice and Bob each raise $G$ to a secret exponent modulo $P$, and send the result. "
             "Each then raises what arrives to the same secret, and both have $K = G^(a*b)$. A "
             "listener who has only $A$ and $B$ needs a discrete logarithm.",
    .pseudocode =
        {
            [CHOOSE] = "choose secrets $a$, $b$",
            [ALICE_SENDS] = "$A ← G^a mod P$",
            [BOB_SENDS] = "$B ← G^b mod P$",
            [ALICE_RAISES] = "Alice: $K ← B^a mod P$",
            [BOB_RAISES] = "Bob: $K ← A^b mod P$",
            [RETURN] = "return $K$",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
