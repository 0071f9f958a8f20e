/* libselebi stretches audio in time and shifts its pitch without smearing its drums.
 * It is free software under the GNU General Public License, version 3 or later.
 *
 * A frame is one sample of every channel. Samples are floats, and full scale is 1. A result can
 * peak above its input and is not clipped. Input samples that are NaN, infinite or beyond 1e12
 * count as silence.
 *
 * A call that can fail returns a status, and fills in its last argument unless that is NULL. It
 * never throws and never aborts. A failed call leaves settings and streams as they were.
 *
 * Any call may be made from any thread. Several threads may read one selebi_settings at once, as
 * long as none changes it. A selebi_stream is for one thread at a time. */

#ifndef SELEBI_SELEBI_H
#define SELEBI_SELEBI_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using) */

/** Returns the library's version, such as "0.1.0". The text lasts as long as the process. */
const char* selebi_version(void);

/* Errors */

typedef enum selebi_status {
    SELEBI_OK = 0,
    /** A pointer is NULL, a name is unknown, or a value is out of range. */
    SELEBI_INVALID_ARGUMENT = 1,
    /** The method or the stream cannot do what was asked. */
    SELEBI_UNSUPPORTED = 2,
    /** A stream was asked for more than its input allows so far. */
    SELEBI_NEEDS_INPUT = 3,
    /** A stream was given more input than it has room for. */
    SELEBI_NO_ROOM = 4,
    SELEBI_OUT_OF_MEMORY = 5,
    /** The system refused something else, such as a thread. */
    SELEBI_FAILED = 6
} selebi_status;

typedef struct selebi_error {
    selebi_status status;
    /** An English sentence in UTF-8 that names the cause. It is empty after a success. */
    char message[252];
} selebi_error;

/* Methods and their parameters. The library owns these structures and their texts, which last as
 * long as the process. A later version may add members at their ends. */

typedef struct selebi_method {
    const char* id; /**< This is what selebi_settings_create() takes, such as "selebi-plus". */
    const char* name;
    const char* summary;
    int parameter_count;
    int finds_events; /**< This is 1 if selebi_find_events() works with the method, or else 0. */
    int can_stream;   /**< This is 1 if selebi_stream_create() works with the method, or else 0. */
} selebi_method;

typedef struct selebi_parameter {
    const char* key; /**< This is what selebi_settings_set() takes, such as "attack-length". */
    const char* label;
    const char* help;
    const char* unit; /**< This is empty for a plain number. */
    double minimum;
    double maximum;
    double default_value;
    int is_whole; /**< This is 1 if only whole numbers are allowed, or else 0. */
    /** If this is above 0, the value is an index into the names in `choices`. */
    int choice_count;
    const char* const* choices;
} selebi_parameter;

/** Returns the number of methods, or 0 if there is no memory to list them. */
int selebi_method_count(void);

/** Returns the method with an index from 0, or NULL if there is none. */
const selebi_method* selebi_method_at(int index);

/** Returns the parameter with an index from 0, or NULL if the method has no such parameter. */
const selebi_parameter* selebi_parameter_at(const selebi_method* method, int index);

/* Settings */

/** Says what kind of audio comes, and what is to be done to it. */
typedef struct selebi_settings selebi_settings;

/** Makes settings for a method's id, or for SELEBI+ if that is NULL. The sample rate `hz` is from
 * 1000 to 384000, and there are 1 to 32 channels. They start with a factor of 1, no pitch shift,
 * one thread and the method's defaults. After a failure `*settings` is NULL. */
selebi_status selebi_settings_create(const char* method, int hz, int channels,
                                     selebi_settings** settings, selebi_error* error);

/** Frees settings. NULL is allowed. Streams that were made from them go on working. */
void selebi_settings_destroy(selebi_settings* settings);

/** Sets one of the method's parameters. */
selebi_status selebi_settings_set(selebi_settings* settings, const char* key, double value,
                                  selebi_error* error);

/** Sets how many times longer the result is, from 0.1 to 32. A factor of 2 is half the speed. */
selebi_status selebi_settings_set_factor(selebi_settings* settings, double factor,
                                         selebi_error* error);

/** Says that a frame of the input falls on a frame of the result. */
typedef struct selebi_time_point {
    int64_t input_frame;
    int64_t output_frame;
} selebi_time_point;

/** Sets a time map, which is copied. Time runs evenly from the start to the first point and from
 * each point to the next, and at the factor after the last. Points must rise in both members, and
 * keep every stretch from 0.1 to 32. A count of 0 removes the map. */
selebi_status selebi_settings_set_time_map(selebi_settings* settings,
                                           const selebi_time_point* points, int64_t count,
                                           selebi_error* error);

/** Shifts the pitch by -36 to 36 semitones, and leaves the length alone. An octave up doubles the
 * stretch that the method has to make, and that too must stay from 0.1 to 32. */
selebi_status selebi_settings_set_pitch(selebi_settings* settings, double semitones,
                                        selebi_error* error);

/** If `keep` is not 0, a voice keeps its character when its pitch is shifted. */
selebi_status selebi_settings_set_keep_formants(selebi_settings* settings, int keep,
                                                selebi_error* error);

/** Lets selebi_stretch() use 1 to 256 threads. The samples are the same for any number. */
selebi_status selebi_settings_set_threads(selebi_settings* settings, int count,
                                          selebi_error* error);

/* Audio. The caller owns the samples, and the library keeps no pointer after a call. Set one of the
 * two pointers and leave the other NULL: `interleaved` has the channels of each frame side by side,
 * and `channels` has a pointer to each channel. With no frames both may be NULL. */

typedef struct selebi_input {
    const float* interleaved;
    const float* const* channels;
    int64_t frame_count;
} selebi_input;

typedef struct selebi_output {
    float* interleaved;
    float* const* channels;
    int64_t frame_count;
} selebi_output;

/* A whole buffer */

/** Gives in `*result` the exact number of frames that an input of so many frames becomes. It fails
 * if a time map goes past the end of the input. */
selebi_status selebi_output_frames(const selebi_settings* settings, int64_t frames, int64_t* result,
                                   selebi_error* error);

/** Stretches all of the input, and returns when it is done. The output must have exactly
 * selebi_output_frames(), and must not overlap the input. After a failure its samples are
 * unspecified. This allocates and may wait for threads, so it is not for an audio callback. */
selebi_status selebi_stretch(const selebi_settings* settings, const selebi_input* input,
                             const selebi_output* output, selebi_error* error);

/** A hit, or another attack, that a method keeps sharp. */
typedef struct selebi_event {
    int64_t frame;   /**< This is where the attack starts in the input. */
    double strength; /**< This is from 0 to 1, and says how percussive it is. */
} selebi_event;

/** Finds the events that the method would follow, in order. It gives their number in `*count`, and
 * stores the first `capacity` of them. If that is too few, call it again with more. `events` may
 * be NULL if `capacity` is 0. Like selebi_stretch(), it is not for an audio callback. */
selebi_status selebi_find_events(const selebi_settings* settings, const selebi_input* input,
                                 selebi_event* events, int64_t capacity, int64_t* count,
                                 selebi_error* error);

/* Streaming. Except for selebi_stream_create() and selebi_stream_destroy(), these calls neither
 * allocate nor lock nor make a system call, so an audio callback may make them.
 *
 * For each block, ask selebi_stream_input_needed(), write that much, and read the block. The first
 * frame read is the first frame written, so the first block needs a few tenths of a second more
 * input than the others. At the end of the sound, write silence in place of input until you have
 * read the frames that selebi_stream_pending_output() gave after the last of the sound. */

typedef struct selebi_stream selebi_stream;

/** Says what a stream must be ready for. Wider limits take more memory, and a lower factor or pitch
 * also raises selebi_stream_latency(). */
typedef struct selebi_stream_limits {
    int64_t longest_block; /**< This is the most frames that are read at once, up to 65536. */
    double smallest_factor;
    double largest_factor;
    double lowest_semitones;
    double highest_semitones;
} selebi_stream_limits;

/** Makes a stream that starts with the factor and the pitch of the settings, which must lie within
 * the limits. The method must be able to stream, and the settings must have no time map and not
 * keep formants. A stream uses only its caller's thread. After a failure `*stream` is NULL. */
selebi_status selebi_stream_create(const selebi_settings* settings,
                                   const selebi_stream_limits* limits, selebi_stream** stream,
                                   selebi_error* error);

/** Frees a stream. NULL is allowed. */
void selebi_stream_destroy(selebi_stream* stream);

/** Drops all the sound that the stream holds, as for a jump to another place. It is then like a new
 * stream with the factor and the pitch that were set last. NULL is allowed. */
void selebi_stream_reset(selebi_stream* stream);

/** These two set the factor or the pitch of the input that is written from now on. The change is
 * heard after selebi_stream_pending_output() frames, and makes no click. If fewer than 64 frames
 * but more than none were written since the change before, it waits for a later read. Ask
 * selebi_stream_input_needed() after a change and not before it, since the answer may rise. */
selebi_status selebi_stream_set_factor(selebi_stream* stream, double factor, selebi_error* error);
selebi_status selebi_stream_set_pitch(selebi_stream* stream, double semitones, selebi_error* error);

/** Adds input. It fails with SELEBI_NO_ROOM if that is more than selebi_stream_room(). */
selebi_status selebi_stream_write(selebi_stream* stream, const selebi_input* input,
                                  selebi_error* error);

/** Adds so many frames of silence, and is otherwise like selebi_stream_write(). */
selebi_status selebi_stream_write_silence(selebi_stream* stream, int64_t frames,
                                          selebi_error* error);

/** Fills the output, which has no more frames than the longest block. It fails with
 * SELEBI_NEEDS_INPUT if selebi_stream_input_needed() for that many is not 0. The samples do not
 * depend on how the input and the output are cut into blocks. */
selebi_status selebi_stream_read(selebi_stream* stream, const selebi_output* output,
                                 selebi_error* error);

/* The following return -1 for a NULL stream. */

/** Returns how many frames must still be written before so many can be read. It returns -1 unless
 * `frames` is from 0 to the longest block. */
int64_t selebi_stream_input_needed(const selebi_stream* stream, int64_t frames);

/** Returns the most frames that can be read now, up to the longest block. */
int64_t selebi_stream_available(const selebi_stream* stream);

/** Returns the most frames that can be written now. That is never less than a block needs, and
 * never more than a new stream returns, so a buffer of that size is always enough. */
int64_t selebi_stream_room(const selebi_stream* stream);

/** Returns how late the output is now: the number of frames that will be read before the sound of
 * the next frame that is written. */
int64_t selebi_stream_pending_output(const selebi_stream* stream);

/** Returns the most frames by which the input ever has to be ahead of the output. It is fixed by
 * the limits. A plug-in that shifts pitch at a factor of 1 writes this much silence first and
 * reports it as its delay. From then on it can read as many frames as it has just written. */
int64_t selebi_stream_latency(const selebi_stream* stream);

/* NOLINTEND(modernize-use-using) */

#ifdef __cplusplus
}
#endif

#endif
