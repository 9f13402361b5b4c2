/* Preloaded into the kiosk, this keeps what a disk would be sure to hold after a power cut.
 *
 * Each sync within the folder $SYNCED_FOLDER leaves a record in $SYNCED_RECORDS:
 *
 *   contents-INODE   a file's bytes, as of its last sync
 *   names            "INODE NAME" for each of the folder's files, as of the folder's last sync
 *   file-INODE       a link to each such file, so that it can come back as the same file
 *
 * The names change all at once. A file whose sync is cut short is left part new and part old.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static void require(int condition, const char *step) {
    if (!condition) {
        perror(step);
        abort();
    }
}

/* The link also keeps the inode's number from being given to another file. */
static int keep_file(int records, const char *path, ino_t inode) {
    char name[64];
    snprintf(name, sizeof name, "file-%lu", inode);
    return linkat(AT_FDCWD, path, records, name, 0) == 0 || errno == EEXIST;
}

static void record_names(int records, const char *folder) {
    DIR *listing = opendir(folder);
    int draft = openat(records, "draft", O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    require(listing != NULL && draft >= 0, "names");
    for (struct dirent *entry; (entry = readdir(listing));) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
        if (entry->d_type == DT_REG && keep_file(records, path, entry->d_ino))
            dprintf(draft, "%lu %s\n", entry->d_ino, entry->d_name);
    }
    closedir(listing);
    close(draft);
    require(renameat(records, "draft", records, "names") == 0, "rename");
}

/* It reads through the caller's descriptor if it can: closing another would drop SQLite's locks. */
static void record_contents(int records, int file, const char *path, ino_t inode) {
    char name[64];
    snprintf(name, sizeof name, "contents-%lu", inode);
    keep_file(records, path, inode);
    int copy = openat(records, name, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    int source = (fcntl(file, F_GETFL) & O_ACCMODE) == O_WRONLY ? open(path, O_RDONLY) : file;
    off_t length = 0;
    ssize_t sent;
    while ((sent = sendfile(copy, source, &length, INT_MAX)) > 0) {}
    require(sent == 0 && ftruncate(copy, length) == 0, "contents");
    close(copy);
    if (source != file) close(source);
}

static void record(int file, const char *path) {
    struct stat status;
    int records = open(getenv("SYNCED_RECORDS"), O_RDONLY | O_CLOEXEC);
    require(records >= 0 && fstat(file, &status) == 0, "records");
    while (flock(records, LOCK_EX) != 0) require(errno == EINTR, "flock");
    if (S_ISDIR(status.st_mode))
        record_names(records, path);
    else
        record_contents(records, file, path, status.st_ino);
    close(records);
}

int fsync(int file) {
    const char *folder = getenv("SYNCED_FOLDER");
    char link[64], path[PATH_MAX] = "";
    snprintf(link, sizeof link, "/proc/self/fd/%d", file);
    if (folder && readlink(link, path, sizeof path - 1) > 0) {
        size_t length = strlen(folder);
        struct stat status;
        int is_within = strncmp(path, folder, length) == 0 && path[length] == '/';
        int is_a_file = fstat(file, &status) == 0 && S_ISREG(status.st_mode);
        if (strcmp(path, folder) == 0 || (is_within && is_a_file)) {
            record(file, path);
            return 0;
        }
    }
    return syscall(SYS_fsync, file);
}

int fdatasync(int file) { return fsync(file); }
