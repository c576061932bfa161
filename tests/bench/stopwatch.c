/* stopwatch RUNS COMMAND...: prints the seconds of each whole run, with output discarded, and then
 * the peak memory in KiB. It is small, so that starting a child costs little and skews no ratio. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
    const int nowhere = open("/dev/null", O_RDWR);
    for (long runs = argc > 2 ? strtol(argv[1], NULL, 10) : 0; runs > 0; runs--) {
        const double start = now();
        const pid_t child = fork();
        if (child == 0) {
            dup2(nowhere, STDIN_FILENO);
            dup2(nowhere, STDOUT_FILENO);
            execvp(argv[2], argv + 2);
            _exit(EXIT_FAILURE);
        }
        int status = 0;
        if (waitpid(child, &status, 0) < 0 || status != 0)
            return EXIT_FAILURE;
        printf("%.9f\n", now() - start);
    }
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%ld\n", usage.ru_maxrss);
    return EXIT_SUCCESS;
}
