// libselebi for C++17. Each function has the contract of the C call with its name, in selebi.h.
// What may allocate throws on failure, and what an audio callback calls returns a status.

#pragma once

#include <selebi/selebi.h>

#include <memory>
#include <stdexcept>
#include <vector>

namespace libselebi {

class Error : public std::runtime_error {
public:
    explicit Error(const selebi_error& error)
        : std::runtime_error(error.message), status_(error.status) {}

    [[nodiscard]] selebi_status status() const noexcept { return status_; }

    /// Makes a C call whose last argument is the error, and throws that if it fails.
    template <typename Call, typename... Arguments>
    static void check(Call call, Arguments... arguments) {
        selebi_error error;
        if (call(arguments..., &error) != SELEBI_OK) {
            throw Error(error);
        }
    }

private:
    selebi_status status_;
};

class Settings {
public:
    Settings(int sampleRateHz, int channelCount, const char* method = nullptr)
        : channelCount_(channelCount) {
        selebi_settings* made = nullptr;
        Error::check(selebi_settings_create, method, sampleRateHz, channelCount, &made);
        handle_.reset(made);
    }

    Settings& set(const char* key, double value) { return with(selebi_settings_set, key, value); }
    Settings& setFactor(double factor) { return with(selebi_settings_set_factor, factor); }
    Settings& setTimeMap(const std::vector<selebi_time_point>& points) {
        return with(selebi_settings_set_time_map, points.data(),
                    static_cast<int64_t>(points.size()));
    }
    Settings& setPitch(double semitones) { return with(selebi_settings_set_pitch, semitones); }
    Settings& setKeepFormants(bool keep) {
        return with(selebi_settings_set_keep_formants, keep ? 1 : 0);
    }
    Settings& setThreads(int count) { return with(selebi_settings_set_threads, count); }

    /// The samples are interleaved, here and in findEvents(). A last frame that lacks a channel is
    /// refused.
    [[nodiscard]] std::vector<float> stretch(const std::vector<float>& samples) const {
        const selebi_input input = inputOf(samples);
        selebi_output output{};
        Error::check(selebi_output_frames, get(), input.frame_count, &output.frame_count);
        std::vector<float> result(static_cast<std::size_t>(output.frame_count * channelCount_));
        output.interleaved = result.data();
        Error::check(selebi_stretch, get(), &input, &output);
        return result;
    }

    [[nodiscard]] std::vector<selebi_event> findEvents(const std::vector<float>& samples) const {
        const selebi_input input = inputOf(samples);
        std::vector<selebi_event> events;
        for (int64_t count = input.frame_count / 1000 + 1, capacity = 0; count > capacity;) {
            capacity = count;
            events.resize(static_cast<std::size_t>(capacity));
            Error::check(selebi_find_events, get(), &input, events.data(), capacity, &count);
            events.resize(static_cast<std::size_t>(count));
        }
        return events;
    }

    [[nodiscard]] selebi_settings* get() const noexcept { return handle_.get(); }

private:
    template <typename Call, typename... Arguments>
    Settings& with(Call call, Arguments... arguments) {
        Error::check(call, get(), arguments...);
        return *this;
    }

    [[nodiscard]] selebi_input inputOf(const std::vector<float>& samples) const {
        const auto count = static_cast<int64_t>(samples.size());
        if (count % channelCount_ != 0) {
            throw Error({SELEBI_INVALID_ARGUMENT, "The last frame does not have every channel."});
        }
        return {samples.data(), nullptr, count / channelCount_};
    }

    std::unique_ptr<selebi_settings, void (*)(selebi_settings*)> handle_{nullptr,
                                                                         selebi_settings_destroy};
    int channelCount_;
};

class Stream {
public:
    Stream(const Settings& settings, const selebi_stream_limits& limits) {
        selebi_stream* made = nullptr;
        Error::check(selebi_stream_create, settings.get(), &limits, &made);
        handle_.reset(made);
    }

    void reset() noexcept { selebi_stream_reset(get()); }
    selebi_status setFactor(double factor) noexcept {
        return selebi_stream_set_factor(get(), factor, &error_);
    }
    selebi_status setPitch(double semitones) noexcept {
        return selebi_stream_set_pitch(get(), semitones, &error_);
    }
    selebi_status write(const selebi_input& input) noexcept {
        return selebi_stream_write(get(), &input, &error_);
    }
    selebi_status writeSilence(int64_t frames) noexcept {
        return selebi_stream_write_silence(get(), frames, &error_);
    }
    selebi_status read(const selebi_output& output) noexcept {
        return selebi_stream_read(get(), &output, &error_);
    }
    /// Of the last call that returned a status.
    [[nodiscard]] const char* message() const noexcept { return error_.message; }

    [[nodiscard]] int64_t inputNeeded(int64_t frames) const noexcept {
        return selebi_stream_input_needed(get(), frames);
    }
    [[nodiscard]] int64_t available() const noexcept { return selebi_stream_available(get()); }
    [[nodiscard]] int64_t room() const noexcept { return selebi_stream_room(get()); }
    [[nodiscard]] int64_t pendingOutput() const noexcept {
        return selebi_stream_pending_output(get());
    }
    [[nodiscard]] int64_t latency() const noexcept { return selebi_stream_latency(get()); }

    [[nodiscard]] selebi_stream* get() const noexcept { return handle_.get(); }

private:
    std::unique_ptr<selebi_stream, void (*)(selebi_stream*)> handle_{nullptr,
                                                                     selebi_stream_destroy};
    selebi_error error_{};
};

} // namespace libselebi
