#include "algorithms/forecast.h"

/* An arena deals in whole words. */
static uint64_t list_bytes(size_t cells)
{
    return (cells * sizeof(CellId) + sizeof(uint64_t) - 1) / sizeof(uint64_t) * sizeof(uint64_t);
}

static void add(Forecast *forecast, uint64_t count, uint64_t bytes_each)
{
    forecast->bytes += count * bytes_each;
    rec_expect_bytes(forecast->rec, forecast->bytes);
}

void forecast_steps(Forecast *forecast, uint64_t count, size_t reads)
{
    forecast->steps += count;
    rec_expect_steps(forecast->rec, forecast->steps);
    add(forecast, count, sizeof(Step) + list_bytes(reads));
}

void forecast_rows(Forecast *forecast, uint64_t count, size_t slots)
{
    add(forecast, count, sizeof(Row) + list_bytes(slots));
}

void forecast_slots(Forecast *forecast, uint64_t count)
{
    add(forecast, count, sizeof(CellId));
}

void forecast_cells(Forecast *forecast, uint64_t count, size_t reads)
{
    add(forecast, count, sizeof(Cell) + list_bytes(reads));
}

void forecast_values(Forecast *forecast, uint64_t count, size_t reads, size_t limbs)
{
    forecast_cells(forecast, count, reads);
    add(forecast, count, sizeof(mpz_t) + MAX(limbs, 1) * sizeof(mp_limb_t));
}
