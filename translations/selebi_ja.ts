<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
    <name>Axis</name>
    <message>
        <source>Frequency
(Hz)</source>
        <translation>周波数
(Hz)</translation>
    </message>
    <message>
        <source>Pitch
(A4 = 440 Hz)</source>
        <translation>音高
(A4 = 440 Hz)</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <extracomment>The twelve notes from C upward, with a space between them.</extracomment>
        <translation>C C♯ D D♯ E F F♯ G G♯ A A♯ B</translation>
    </message>
    <message>
        <source>Time in the source (%1)</source>
        <translation>ソースの時間 (%1)</translation>
    </message>
    <message>
        <source>Amplitude
(full scale)</source>
        <translation>振幅
(フルスケール)</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>%1 selects no audio: the recording lasts %2 s.</source>
        <translation>%1 の範囲にオーディオがありません。音源の長さは %2 秒です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a factor. Write them as in: 1.5; 2; 4</source>
        <translation>「%1」は倍率ではありません。入力例: 1.5; 2; 4</translation>
    </message>
    <message>
        <source>Darkest</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>The level at the dark end of the colour bar.</source>
        <translation>カラーバーの暗い側の端のレベルです。</translation>
    </message>
    <message>
        <source>Brightest</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>The level at the bright end of the colour bar.</source>
        <translation>カラーバーの明るい側の端のレベルです。</translation>
    </message>
    <message>
        <source>Resampling failed: %1.</source>
        <translation>リサンプリングに失敗しました: %1。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが不足しています。</translation>
    </message>
    <message>
        <source>Cannot write &quot;%1&quot;: %2.</source>
        <translation>「%1」に書き込めません: %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder, not a file.</source>
        <translation>「%1」はファイルではなくフォルダーです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is larger than the limit of %2 MB for such a file.</source>
        <translation>「%1」は、この種類のファイルの上限 %2 MB を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a sample rate of %2 Hz; it must be from %3 to %4 Hz.</source>
        <translation>「%1」のサンプルレートは %2 Hz です。%3～%4 Hz である必要があります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 channels; the limit is %3.</source>
        <translation>「%1」のチャンネル数は %2 です。上限は %3 です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty.</source>
        <translation>「%1」は空です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds %2, an encoding that is not supported.</source>
        <translation>「%1」のエンコーディング %2 には対応していません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a text file, not audio.</source>
        <translation>「%1」はオーディオではなくテキストファイルです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged, or not audio in a known format (%2).</source>
        <translation>「%1」は破損しているか、既知の形式のオーディオではありません (%2)。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was cut short. The %2 s that are there were read.</source>
        <translation>「%1」は途中で切れています。残っている %2 秒を読み込みました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; changes its format after %2 s. Only that much was read.</source>
        <translation>「%1」は %2 秒の位置で形式が変わります。そこまでを読み込みました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not give its length. The %2 s that are there were read.</source>
        <translation>「%1」には長さの情報がありません。含まれている %2 秒を読み込みました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has NaN, infinite or absurdly large samples (%2). They were replaced by zero.</source>
        <translation>「%1」に NaN、無限大、または異常に大きいサンプルがあります (%2 個)。ゼロに置き換えました。</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 ビット</translation>
    </message>
    <message>
        <source>16-bit</source>
        <translation>16 ビット</translation>
    </message>
    <message>
        <source>24-bit</source>
        <translation>24 ビット</translation>
    </message>
    <message>
        <source>32-bit</source>
        <translation>32 ビット</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 ビット浮動小数点</translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation>64 ビット浮動小数点</translation>
    </message>
    <message>
        <source>compressed</source>
        <translation>圧縮</translation>
    </message>
    <message>
        <source>The gain was lowered by %1 dB to avoid clipping.</source>
        <translation>クリッピングを避けるため、ゲインを %1 dB 下げました。</translation>
    </message>
    <message>
        <source>%1 samples were clipped; the peak was %2 dB over full scale.</source>
        <translation>%1 個のサンプルがクリップしました。ピークはフルスケールを %2 dB 超えていました。</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 は %2 Hz に対応していないため、%3 Hz にリサンプリングしました。</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 samples, so they are %3.</source>
        <translation>%1 はサンプル形式「%2」に対応していないため、「%3」にしました。</translation>
    </message>
    <message>
        <source>Cannot write &quot;%1&quot;: %2 holds at most %3 channels, not %4.</source>
        <translation>「%1」に書き込めません: %2 は最大 %3 チャンネルで、%4 チャンネルは保存できません。</translation>
    </message>
    <message>
        <source>Cannot write &quot;%1&quot;: AIFF holds at most 4 GiB. Choose WAV or FLAC.</source>
        <translation>「%1」に書き込めません: AIFF は最大 4 GiB です。WAV か FLAC を選んでください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than the limit of %2 points.</source>
        <translation>「%1」のポイント数が上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 could be one time or two. Use a decimal point, or a tab between times.</source>
        <translation>「%1」の %2 行目: %3 は 1 つの時間とも 2 つの時間とも読めます。小数点にピリオドを使うか、時間をタブで区切ってください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 s is past the end of the recording, which lasts %4 s. Labels count seconds.</source>
        <translation>「%1」の %2 行目: %3 秒は音源の終端 (%4 秒) を超えています。ラベルの単位は秒です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: the label ends before it starts.</source>
        <translation>「%1」の %2 行目: ラベルの終了位置が開始位置より前です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a time in seconds.</source>
        <translation>「%1」の %2 行目: 「%3」は秒単位の時間ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no labels: each line should start with a time in seconds.</source>
        <translation>「%1」にラベルがありません。各行は秒単位の時間で始めてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a format that needs ffmpeg, such as M4A, AAC or video. Install the package ffmpeg to open it.</source>
        <translation>「%1」は ffmpeg が必要な形式 (M4A、AAC、動画など) です。開くには ffmpeg パッケージをインストールしてください。</translation>
    </message>
    <message>
        <source>ffmpeg found no audio that it can decode in &quot;%1&quot;: %2</source>
        <translation>「%1」には ffmpeg でデコードできるオーディオがありません: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged or cut short (%2). The %3 s that ffmpeg could decode were read.</source>
        <translation>「%1」は破損しているか、途中で切れています (%2)。ffmpeg でデコードできた %3 秒を読み込みました。</translation>
    </message>
    <message>
        <source>Cannot read &quot;%1&quot;: %2.</source>
        <translation>「%1」を読み込めません: %2。</translation>
    </message>
    <message>
        <source>Cannot read &quot;%1&quot; at %2 s: it is damaged there, or has changed since it was opened.</source>
        <translation>「%1」の %2 秒の位置を読み込めません。その部分が破損しているか、開いた後にファイルが変更されました。</translation>
    </message>
    <message>
        <source>These tags could not be kept as they were in %1: %2.</source>
        <translation>次のタグは %1 ではそのまま保持できませんでした: %2。</translation>
    </message>
    <message>
        <source>The channel layout could not be kept in %1.</source>
        <translation>チャンネルレイアウトは %1 では保持できませんでした。</translation>
    </message>
    <message>
        <source>The cue points could not be kept in %1.</source>
        <translation>キューポイントは %1 では保持できませんでした。</translation>
    </message>
    <message>
        <source>The loop points could not be kept as they were in %1.</source>
        <translation>ループポイントは %1 ではそのまま保持できませんでした。</translation>
    </message>
    <message>
        <source>The broadcast (BWF) data could not be kept in %1.</source>
        <translation>放送用 (BWF) データは %1 では保持できませんでした。</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 は %2～%3 の数値にしてください (指定値: 「%4」)。</translation>
    </message>
    <message>
        <source>Writing &quot;%1&quot; would overwrite the source &quot;%2&quot;. Choose another name.</source>
        <translation>「%1」に書き込むとソース「%2」が上書きされます。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Cannot make the folder &quot;%1&quot;: %2.</source>
        <translation>フォルダー「%1」を作成できません: %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a text file.</source>
        <translation>「%1」はテキストファイルではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 could be seconds or %4 frames. Write whole sample frames, without separators.</source>
        <translation>「%1」の %2 行目: %3 は秒数とも %4 フレームとも読めます。サンプルフレーム数を区切り記号なしの整数で書いてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a frame from 0 to %4.</source>
        <translation>「%1」の %2 行目: 「%3」は 0～%4 のフレームではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: expected a source frame and a target frame, but found &quot;%3&quot;.</source>
        <translation>「%1」の %2 行目: ソースフレームとターゲットフレームが必要ですが、「%3」と書かれています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no time map: each line should have a source frame and a target frame.</source>
        <translation>「%1」にタイムマップがありません。各行にソースフレームとターゲットフレームを書いてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 looks like seconds, but a time map counts sample frames. Multiply by %4.</source>
        <translation>「%1」の %2 行目: %3 は秒数のようですが、タイムマップの単位はサンプルフレームです。%4 を掛けてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: the map runs backwards or stands still. Both frames must be above %3 and %4.</source>
        <translation>「%1」の %2 行目: タイムマップが逆行または停止しています。2 つのフレームはそれぞれ %3 と %4 より大きくしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: from source frame %3 to %4 the factor would be %5, but it must be from %6 to %7.</source>
        <translation>「%1」の %2 行目: ソースフレーム %3～%4 の倍率が %5 になります。倍率は %6～%7 にしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: source frame %3 is past the end of the recording, which has %4 frames.</source>
        <translation>「%1」の %2 行目: ソースフレーム %3 は音源の終端 (%4 フレーム) を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: target frame %3 contradicts the length asked for, which is %4 frames.</source>
        <translation>「%1」の %2 行目: ターゲットフレーム %3 は、指定された長さ (%4 フレーム) と矛盾します。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a listening test.</source>
        <translation>「%1」は試聴テストではありません。</translation>
    </message>
    <message>
        <source>Overall quality</source>
        <translation>総合品質</translation>
    </message>
    <message>
        <source>Sharpness of attacks</source>
        <translation>アタックの鋭さ</translation>
    </message>
    <message>
        <source>Clarity of tonal components</source>
        <translation>トーン成分の明瞭さ</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>非常に悪い</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>悪い</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良い</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>非常に良い</translation>
    </message>
    <message>
        <source>Give at least one recording and one factor.</source>
        <translation>音源と倍率をそれぞれ 1 つ以上指定してください。</translation>
    </message>
    <message>
        <source>A test can have up to %1 trials.</source>
        <translation>1 つのテストの試行は最大 %1 回です。</translation>
    </message>
    <message>
        <source>There are fewer than two candidates for &quot;%1&quot; at ×%2. An outside file fits only the open recording and factor.</source>
        <translation>「%1」(×%2) の候補が 2 つ未満です。外部ファイルは、開いている音源とその倍率にしか使えません。</translation>
    </message>
    <message>
        <source>Choose from 2 to %1 candidates.</source>
        <translation>候補を 2～%1 個選んでください。</translation>
    </message>
    <message>
        <source>Choose exactly two candidates.</source>
        <translation>候補をちょうど 2 つ選んでください。</translation>
    </message>
    <message>
        <source>Only selebi and selebi-plus can stretch live, not %1.</source>
        <translation>リアルタイムでストレッチできるのは selebi と selebi-plus だけです。%1 は使えません。</translation>
    </message>
    <message>
        <source>This stream takes blocks of %1 channels until it is finished.</source>
        <translation>このストリームは、終了するまで %1 チャンネルのブロックを受け付けます。</translation>
    </message>
    <message>
        <source>Only %1 frames of %2 channels are available.</source>
        <translation>取り出せるのは %2 チャンネルの %1 フレームだけです。</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>検出</translation>
    </message>
    <message>
        <source>θmag</source>
        <translation>θmag</translation>
    </message>
    <message>
        <source>Sound quieter than this share of the recent peak is never percussive. Raise it to ignore faint hits and noise.</source>
        <translation>直近のピークに対してこの割合より小さい音は、打楽器成分とみなしません。上げると、かすかな打音やノイズを無視します。</translation>
    </message>
    <message>
        <source>θp low</source>
        <translation>θp 下限</translation>
    </message>
    <message>
        <source>How far toward a steady tone the phase may behave and still count as a hit. Larger values mark more as percussive.</source>
        <translation>位相の振る舞いがどこまで定常音に近くても打音とみなすかを指定します。大きいほど、打楽器成分とされる部分が増えます。</translation>
    </message>
    <message>
        <source>θp high</source>
        <translation>θp 上限</translation>
    </message>
    <message>
        <source>How far beyond a click the phase may behave and still count as a hit. Larger values let in more noise.</source>
        <translation>位相の振る舞いがクリック音をどこまで超えても打音とみなすかを指定します。大きいほど、ノイズが入りやすくなります。</translation>
    </message>
    <message>
        <source>Prominence</source>
        <translation>突出度</translation>
    </message>
    <message>
        <source>How far a peak of the ratio must stand above its surroundings to become an event. Lower it to find more.</source>
        <translation>比率のピークが周囲よりどれだけ高ければイベントとするかを指定します。下げると検出数が増えます。</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>平滑化</translation>
    </message>
    <message>
        <source>How many frames on each side go into the median that steadies the ratio. More hides brief peaks.</source>
        <translation>比率をならす中央値の計算に、前後それぞれ何フレームを使うかを指定します。増やすと短いピークが消えます。</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>窓</translation>
    </message>
    <message>
        <source>Longer windows keep bass and chords clearer; shorter ones follow fast changes. Rounded to a quick transform size.</source>
        <translation>窓が長いほど低音や和音が明瞭になり、短いほど速い変化に追従します。高速に変換できるサイズに丸められます。</translation>
    </message>
    <message>
        <source>Phase rule</source>
        <translation>位相の生成法</translation>
    </message>
    <message>
        <source>How new phases are made. PV locks them to spectral peaks; PVDR also follows them across frequency, which keeps attacks tighter.</source>
        <translation>新しい位相の作り方です。PV は位相をスペクトルのピークにロックします。PVDR は周波数方向にも追跡するため、アタックがより引き締まります。</translation>
    </message>
    <message>
        <source>SELEBI&apos;s forerunner: squeezes each hit&apos;s spectrogram in time before stretching. A reconstruction from a short description, which may differ from the original.</source>
        <translation>SELEBI の前身です。ストレッチの前に、各打音のスペクトログラムを時間方向に圧縮します。短い説明をもとにした再現のため、本来の手法とは異なる場合があります。</translation>
    </message>
    <message>
        <source>Squeezed spectrogram</source>
        <translation>時間圧縮スペクトログラム</translation>
    </message>
    <message>
        <source>Transient threshold</source>
        <translation>トランジェントしきい値</translation>
    </message>
    <message>
        <source>How fast the sound must turn percussive for a transient. Lower it to find more.</source>
        <translation>音がどれだけ急に打楽器的になればトランジェントとするかを指定します。下げると検出数が増えます。</translation>
    </message>
    <message>
        <source>Phase randomness</source>
        <translation>位相のランダム度</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <source>How much the phases of noisy sound are scattered, mostly above a factor of 1.5. More is less metallic, and quieter.</source>
        <translation>ノイズ的な音の位相をどれだけ散らすかを指定します。主に倍率 1.5 超で効きます。大きいほど金属的な響きが減り、音量も下がります。</translation>
    </message>
    <message>
        <source>Grades all of the sound as tone, noise or transient. Scatters the phases of noise, and gathers each hit into one frame. Suits voices and mixed material.</source>
        <translation>音全体をトーン、ノイズ、トランジェントの度合いで分類します。ノイズの位相を散らし、各打音を 1 フレームにまとめます。声や、さまざまな音が混ざった素材に向いています。</translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation>トーンらしさ</translation>
    </message>
    <message>
        <source>Noisiness</source>
        <translation>ノイズらしさ</translation>
    </message>
    <message>
        <source>Transientness</source>
        <translation>トランジェントらしさ</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窓</translation>
    </message>
    <message>
        <source>The window in which the sound is split. Longer gives more of it to the harmonic part.</source>
        <translation>音の分離に使う窓です。長いほど、調波成分に振り分けられる音が増えます。</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>調波成分</translation>
    </message>
    <message>
        <source>Percussive</source>
        <translation>打楽器成分</translation>
    </message>
    <message>
        <source>Percussive grain</source>
        <translation>打楽器成分のグレイン</translation>
    </message>
    <message>
        <source>The percussive part is cut into pieces this long. Shorter buzzes; longer stutters.</source>
        <translation>打楽器成分をこの長さの断片に切り分けます。短いとブザーのような音になり、長いと音がだぶります。</translation>
    </message>
    <message>
        <source>Splits the sound in two: a phase vocoder stretches the harmonic part, and very short grains the percussive part. Best up to about twice the length.</source>
        <translation>音を 2 つに分離し、調波成分はフェーズボコーダーで、打楽器成分はごく短いグレインでストレッチします。約 2 倍までの長さに最適です。</translation>
    </message>
    <message>
        <source>Harmonic mask</source>
        <translation>調波成分マスク</translation>
    </message>
    <message>
        <source>Percussive mask</source>
        <translation>打楽器成分マスク</translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot;. The methods are %2.</source>
        <translation>「%1」という手法はありません。使える手法は %2 です。</translation>
    </message>
    <message>
        <source>Onset threshold</source>
        <translation>オンセットしきい値</translation>
    </message>
    <message>
        <source>How many times faster than usual the spectrum must grow for an onset. Lower it to find more.</source>
        <translation>スペクトルが通常の何倍の速さで増大すればオンセットとするかを指定します。下げると検出数が増えます。</translation>
    </message>
    <message>
        <source>Window sizes</source>
        <translation>窓長の段階数</translation>
    </message>
    <message>
        <source>How many window lengths there are, each half the last. More make onsets sharper, and rough up the notes that are held through them.</source>
        <translation>半分ずつ短くなる窓長を何段階使うかを指定します。増やすとオンセットが鋭くなりますが、その間も鳴り続ける持続音は粗くなります。</translation>
    </message>
    <message>
        <source>Phase reset</source>
        <translation>位相リセット</translation>
    </message>
    <message>
        <source>At an onset, whatever grows by this much keeps its original phase. Raise it to leave held notes alone; lower it for crisper hits.</source>
        <translation>オンセットでこの量だけ増大した成分は、元の位相を保ちます。上げると持続音への影響が減り、下げると打音の切れが良くなります。</translation>
    </message>
    <message>
        <source>Halves its windows step by step toward each onset, and leaves the onset unstretched. Crisp on melodies and drums; held notes waver as hits pass.</source>
        <translation>各オンセットに向けて窓を段階的に半分にし、オンセット自体はストレッチしません。メロディーやドラムは切れ良く鳴りますが、打音のたびに持続音が揺れます。</translation>
    </message>
    <message>
        <source>%1 must be one of %2.</source>
        <translation>%1 は %2 のいずれかにしてください。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not %4.</source>
        <translation>%1 は %2～%3 の整数にしてください (指定値: %4)。</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4.</source>
        <translation>%1 は %2～%3 にしてください (指定値: %4)。</translation>
    </message>
    <message>
        <source>The classic phase vocoder with identity phase locking. Clear on held notes; smears drums.</source>
        <translation>アイデンティティ位相ロックを用いた古典的なフェーズボコーダーです。持続音は明瞭ですが、ドラムはにじみます。</translation>
    </message>
    <message>
        <source>The phase vocoder done right: follows phase across time and frequency, and detects nothing.</source>
        <translation>「Phase Vocoder Done Right」です。位相を時間と周波数の両方向に追跡し、検出は行いません。</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>How many of the short windows at a hit overlap. Fewer is quicker and rougher; more is smoother.</source>
        <translation>打音の位置で短い窓をいくつ重ねるかを指定します。少ないほど高速で粗く、多いほど滑らかになります。</translation>
    </message>
    <message>
        <source>Finds the hits and shortens its windows around them, so that drums stay sharp and held notes stay clear.</source>
        <translation>打音を検出してその前後の窓を短くし、ドラムの鋭さと持続音の明瞭さを保ちます。</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>感度</translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation>アタック</translation>
    </message>
    <message>
        <source>How readily a rise in the sound counts as an attack. Lower it if soft notes turn hard; raise it if ghost notes blur.</source>
        <translation>音の立ち上がりをどれだけアタックとみなしやすくするかを指定します。柔らかい音が硬くなる場合は下げ、ゴーストノートがぼやける場合は上げてください。</translation>
    </message>
    <message>
        <source>Attack length</source>
        <translation>アタックの長さ</translation>
    </message>
    <message>
        <source>How much of each hit is kept at its own speed. Longer keeps more of a drum&apos;s body; shorter disturbs held notes less.</source>
        <translation>各打音のうち、元の速さのまま残す長さです。長いほどドラムの胴鳴りが残り、短いほど持続音への影響が減ります。</translation>
    </message>
    <message>
        <source>Selebi&apos;s own method: copies each attack as it was, and stretches the rest at three resolutions.</source>
        <translation>Selebi 独自の手法です。各アタックをそのままコピーし、残りを 3 つの分解能でストレッチします。</translation>
    </message>
    <message>
        <source>Time median</source>
        <translation>時間メディアン</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>分離</translation>
    </message>
    <message>
        <source>A sound must last over half of this to count as a tone. Longer counts more of the sound as percussive.</source>
        <translation>この半分より長く続く音をトーンとみなします。長いほど、打楽器成分とされる音が増えます。</translation>
    </message>
    <message>
        <source>Frequency median</source>
        <translation>周波数メディアン</translation>
    </message>
    <message>
        <source>A sound must spread over half of this to count as a hit. Wider counts more of the sound as tonal.</source>
        <translation>この半分より広い帯域に広がる音を打音とみなします。広いほど、トーン成分とされる音が増えます。</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>ソロ</translation>
    </message>
    <message>
        <source>Plays and exports one part of the sound alone.</source>
        <translation>音の 1 つの成分だけを再生・エクスポートします。</translation>
    </message>
    <message>
        <source>All parts</source>
        <translation>全成分</translation>
    </message>
    <message>
        <source>Sine threshold</source>
        <translation>正弦波しきい値</translation>
    </message>
    <message>
        <source>How tonal a sound must be to start counting as a sine. Lower it if notes turn breathy; raise it if noise rings.</source>
        <translation>どれだけトーン的な音から正弦波とみなし始めるかを指定します。音に息のような雑音が混じる場合は下げ、ノイズにリンギングが出る場合は上げてください。</translation>
    </message>
    <message>
        <source>How percussive the rest must be to start counting as a transient. Lower it to leave more of each hit unstretched.</source>
        <translation>残りの音がどれだけ打楽器的ならトランジェントとみなし始めるかを指定します。下げると、各打音のストレッチされない部分が増えます。</translation>
    </message>
    <message>
        <source>Sines</source>
        <translation>正弦波</translation>
    </message>
    <message>
        <source>Transients</source>
        <translation>トランジェント</translation>
    </message>
    <message>
        <source>Burst level</source>
        <translation>バーストレベル</translation>
    </message>
    <message>
        <source>How loud a transient must be, against the noise around it, to be placed unstretched. Fainter ones are stretched with that noise.</source>
        <translation>周囲のノイズよりどれだけ大きいトランジェントをストレッチせずに配置するかを指定します。それより弱いものはノイズと一緒にストレッチされます。</translation>
    </message>
    <message>
        <source>Noise window</source>
        <translation>ノイズの窓</translation>
    </message>
    <message>
        <source>Longer makes the noise smoother; shorter follows its quick changes.</source>
        <translation>長いほどノイズが滑らかになり、短いほど速い変化に追従します。</translation>
    </message>
    <message>
        <source>Noise smoothing</source>
        <translation>ノイズの平滑化</translation>
    </message>
    <message>
        <source>The width over which the noise&apos;s spectrum is averaged. More stops long stretches ringing; 0 keeps every detail.</source>
        <translation>ノイズのスペクトルを平均する幅です。大きくすると高倍率でのリンギングを抑え、0 では細部をすべて残します。</translation>
    </message>
    <message>
        <source>Splits the sound into sines, transients and noise, and makes the noise anew. Suits rain, crowds and effects, also at very large factors.</source>
        <translation>音を正弦波、トランジェント、ノイズに分離し、ノイズを新たに生成します。雨、雑踏、効果音に向いており、非常に大きな倍率でも使えます。</translation>
    </message>
    <message>
        <source>Sine mask</source>
        <translation>正弦波マスク</translation>
    </message>
    <message>
        <source>Transient mask</source>
        <translation>トランジェントマスク</translation>
    </message>
    <message>
        <source>Noise mask</source>
        <translation>ノイズマスク</translation>
    </message>
    <message>
        <source>The audio must have %1 to %2 channels, not %3.</source>
        <translation>オーディオのチャンネル数は %1～%2 にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>The sample rate must be from %1 to %2 Hz, not %3.</source>
        <translation>サンプルレートは %1～%2 Hz にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>The number of threads must be from %1 to %2, not %3.</source>
        <translation>スレッド数は %1～%2 にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>The time map is for %1 frames, but the audio has %2.</source>
        <translation>タイムマップは %1 フレーム用ですが、オーディオは %2 フレームです。</translation>
    </message>
    <message>
        <source>An event&apos;s rate must be from 0 to 1, not %1.</source>
        <translation>イベントの圧縮率は 0～1 にしてください (指定値: %1)。</translation>
    </message>
    <message>
        <source>There is no room on disk to keep this result (%1 MB), so it is computed as it plays.</source>
        <translation>この結果 (%1 MB) を保持する空きがディスクにないため、再生しながら計算します。</translation>
    </message>
    <message>
        <source>The sound device &quot;%1&quot; is busy or has been unplugged.</source>
        <translation>オーディオデバイス「%1」は使用中か、取り外されています。</translation>
    </message>
    <message>
        <source>The sound device &quot;%1&quot; cannot be opened: %2</source>
        <translation>オーディオデバイス「%1」を開けません: %2</translation>
    </message>
    <message>
        <source>The sound system cannot be started: %1</source>
        <translation>オーディオシステムを起動できません: %1</translation>
    </message>
    <message>
        <source>No sound device was found.</source>
        <translation>オーディオデバイスが見つかりません。</translation>
    </message>
    <message>
        <source>The sound device &quot;%1&quot; is not connected, or another program is using it.</source>
        <translation>オーディオデバイス「%1」は接続されていないか、他のプログラムが使用中です。</translation>
    </message>
    <message>
        <source>The sound device stopped working. It may have been unplugged.</source>
        <translation>オーディオデバイスが停止しました。取り外された可能性があります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not Unicode text. Save it as UTF-8.</source>
        <translation>「%1」は Unicode テキストではありません。UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: it is not valid JSON at line %2.</source>
        <translation>「%1」は破損しています: %2 行目が正しい JSON ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: it is nested more than %2 deep, or has an object with more than %3 members.</source>
        <translation>「%1」は破損しています: 入れ子が %2 段を超えているか、メンバーが %3 個を超えるオブジェクトがあります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; uses the method or setting &quot;%2&quot;, which this release of Selebi does not have.</source>
        <translation>「%1」は、このバージョンの Selebi にない手法または設定「%2」を使用しています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: %2 is missing.</source>
        <translation>「%1」は破損しています: %2 がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: %2 has more than %3 entries.</source>
        <translation>「%1」は破損しています: %2 の項目が %3 個を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: %2 is %3, where %4 is expected.</source>
        <translation>「%1」は破損しています: %2 は %4 のはずですが、%3 になっています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is from a newer release of Selebi (format version %2; this release reads up to %3). Update Selebi to open it.</source>
        <translation>「%1」は新しいバージョンの Selebi で作成されています (形式バージョン %2、読み込めるのは %3 まで)。開くには Selebi を更新してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a file of Selebi presets.</source>
        <translation>「%1」は Selebi のプリセットファイルではありません。</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>ドラム</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>ボイス</translation>
    </message>
    <message>
        <source>Dense mix</source>
        <translation>音数の多いミックス</translation>
    </message>
    <message>
        <source>Sustained tones</source>
        <translation>持続音</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>デフォルト</translation>
    </message>
    <message>
        <source>Paper defaults</source>
        <translation>論文の設定値</translation>
    </message>
    <message>
        <source>A project holds at most %1 candidates.</source>
        <translation>1 つのプロジェクトの候補は最大 %1 個です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Selebi project.</source>
        <translation>「%1」は Selebi のプロジェクトではありません。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is not valid Unicode, so a project cannot refer to it. Rename the file.</source>
        <translation>名前「%1」は正しい Unicode ではないため、プロジェクトから参照できません。ファイル名を変更してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged. %2</source>
        <translation>「%1」は破損しています。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: two candidates have the id %2.</source>
        <translation>「%1」は破損しています: ID が %2 の候補が 2 つあります。</translation>
    </message>
    <message>
        <source>Select a method to apply to the files.</source>
        <translation>ファイルに適用する手法を選択してください。</translation>
    </message>
    <message>
        <source>The selection holds no audio.</source>
        <translation>選択範囲にオーディオがありません。</translation>
    </message>
    <message>
        <source>The trim from frame %1 to %2 holds no audio.</source>
        <translation>フレーム %1～%2 のトリム範囲にオーディオがありません。</translation>
    </message>
    <message>
        <source>With this pitch shift the sound would be stretched by %1, but the factor must be from %2 to %3.</source>
        <translation>このピッチシフトでは音が %1 倍にストレッチされますが、倍率は %2～%3 である必要があります。</translation>
    </message>
    <message>
        <source>For this recording the duration must be from %1 to %2 s, not %3.</source>
        <translation>この音源では、長さは %1～%2 秒にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>A length of %1 frames is beyond the limit of %2.</source>
        <translation>長さ %1 フレームは上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>The time map does not move forward at source frame %1.</source>
        <translation>タイムマップがソースフレーム %1 で先に進んでいません。</translation>
    </message>
    <message>
        <source>The time map stretches by %1 before source frame %2; the factor must be from %3 to %4.</source>
        <translation>タイムマップの倍率がソースフレーム %2 の手前で %1 になっています。倍率は %3～%4 にしてください。</translation>
    </message>
    <message>
        <source>The stretch factor must be from %1 to %2, not %3.</source>
        <translation>ストレッチ倍率は %1～%2 にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>The tempo must be from %1 to %2 BPM, not %3.</source>
        <translation>テンポは %1～%2 BPM にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>A beat or a bar must have %1 to %2 parts, not %3.</source>
        <translation>拍や小節の分割数は %1～%2 にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>The grid must start from frame %1 to %2, not at %3.</source>
        <translation>グリッドの開始位置はフレーム %1～%2 にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>The warp marker at frame %1 is past the end of the recording, which has %2 frames.</source>
        <translation>フレーム %1 のワープマーカーは音源の終端 (%2 フレーム) を超えています。</translation>
    </message>
    <message>
        <source>The pitch must be from %1 to %2 semitones, not %3.</source>
        <translation>ピッチは %1～%2 半音にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>There may be %1 to %2 warp markers, not %3.</source>
        <translation>ワープマーカーの数は %1～%2 個にしてください (指定値: %3)。</translation>
    </message>
    <message>
        <source>Quantising needs a beat grid: set the tempo first.</source>
        <translation>クオンタイズにはビートグリッドが必要です。先にテンポを設定してください。</translation>
    </message>
    <message>
        <source>Strength and swing must be from 0 to 1.</source>
        <translation>強さとスウィングは 0～1 にしてください。</translation>
    </message>
    <message>
        <source>The file was written as %1 and not as %2, since its name asks for that.</source>
        <translation>ファイル名に従い、%2 ではなく %1 で書き出しました。</translation>
    </message>
    <message>
        <source>The recording has changed since the project was saved, so markers and edits may be out of place. %1</source>
        <translation>プロジェクトの保存後に音源が変更されたため、マーカーや編集の位置がずれている可能性があります。%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time, such as 1:02.5, nor bars, beats and lines of this grid, such as 5.1.1.</source>
        <translation>「%1」は 1:02.5 のような時間でも、5.1.1 のようなこのグリッドの小節・拍・分割でもありません。</translation>
    </message>
    <message>
        <source>Counting in bars needs a tempo: set the tempo first.</source>
        <translation>小節で数えるにはテンポが必要です。先にテンポを設定してください。</translation>
    </message>
    <message>
        <source>Peaks were turned down by up to %1 dB, to a true peak of %2 dB. The overall level fell by %3 dB.</source>
        <translation>ピークを最大 %1 dB 下げ、トゥルーピークを %2 dB に抑えました。全体のレベルは %3 dB 下がりました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; starts at source frame %2, but the recording has only %3 frames.</source>
        <translation>「%1」はソースのフレーム %2 から始まりますが、音源は %3 フレームしかありません。</translation>
    </message>
    <message>
        <source>Events at</source>
        <translation>イベントの位置</translation>
    </message>
    <message>
        <source>Attacks moves each peak of the ratio to its hit, and drops those that have none. Peaks leaves every one where it is, often ahead of the hit, as the paper does.</source>
        <translation>「アタック」は比率の各ピークを打音の位置に移し、打音のないものは除きます。「ピーク」は論文どおり、すべてをその位置（多くは打音の手前）に残します。</translation>
    </message>
    <message>
        <source>Peaks (paper)</source>
        <translation>ピーク（論文どおり）</translation>
    </message>
    <message>
        <source>Its sample rate is %1 Hz, where the project&apos;s recording had %2 Hz.</source>
        <translation>サンプルレートは %1 Hz ですが、プロジェクトの音源は %2 Hz でした。</translation>
    </message>
    <message>
        <source>It lasts %1 s, where the project&apos;s recording lasted %2 s.</source>
        <translation>長さは %1 秒ですが、プロジェクトの音源は %2 秒でした。</translation>
    </message>
    <message>
        <source>Its number of channels is %1, where the project&apos;s recording had %2.</source>
        <translation>チャンネル数は %1 ですが、プロジェクトの音源は %2 でした。</translation>
    </message>
    <message>
        <source>It is as long as the project&apos;s recording, but sounds different.</source>
        <translation>プロジェクトの音源と同じ長さですが、音が異なります。</translation>
    </message>
    <message>
        <source>It lasts %1 s, but the project&apos;s edits reach to %2 s.</source>
        <translation>長さは %1 秒ですが、プロジェクトの編集は %2 秒まであります。</translation>
    </message>
    <message>
        <source>The project&apos;s recording was named &quot;%1&quot;, and the project holds nothing else to know it by.</source>
        <translation>プロジェクトの音源の名前は「%1」でした。プロジェクトには、ほかに音源を識別できる情報がありません。</translation>
    </message>
    <message>
        <source>The loop from frame %1 is too short to close at its pitch, and is out of tune by about %2 cents.</source>
        <translation>フレーム %1 からのループは短すぎて音程を保ったままつながらないため、約 %2 セントずれています。</translation>
    </message>
    <message>
        <source>The loop from frame %1 ends so soon after another that it may click.</source>
        <translation>フレーム %1 からのループは別のループの直後で終わるため、クリックノイズが出ることがあります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a format that may be misread without ffmpeg. Install the package ffmpeg to be sure of it.</source>
        <translation>「%1」は ffmpeg がないと正しく読み込めない場合がある形式です。確実に読み込むには ffmpeg パッケージをインストールしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged in places, which were passed over. The other %2 s were read.</source>
        <translation>「%1」の破損している箇所を読み飛ばしました。残りの %2 秒を読み込みました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged, first at %2 s. In all, %3 s were replaced by silence.</source>
        <translation>「%1」は破損しています (最初の箇所は %2 秒)。合計 %3 秒を無音に置き換えました。</translation>
    </message>
    <message>
        <source>These tags were left out, because they may not be true of the new sound: %1.</source>
        <translation>次のタグは新しい音に当てはまらない可能性があるため、除外しました: %1。</translation>
    </message>
    <message>
        <source>Cue points, loops or chapters outside the exported part were left out (%1).</source>
        <translation>エクスポートした範囲の外にあるキューポイント、ループ、チャプターを除外しました (%1 個)。</translation>
    </message>
    <message>
        <source>The texts or lengths of the cue points could not be kept as they were in %1.</source>
        <translation>%1 ではキューポイントのテキストまたは長さをそのまま保持できませんでした。</translation>
    </message>
    <message>
        <source>The root note and tuning could not be kept in %1.</source>
        <translation>%1 ではルートノートとチューニングを保持できませんでした。</translation>
    </message>
    <message>
        <source>The chapters could not be kept as they were in %1.</source>
        <translation>%1 ではチャプターをそのまま保持できませんでした。</translation>
    </message>
    <message>
        <source>The cover art could not be kept in %1.</source>
        <translation>%1 ではカバーアートを保持できませんでした。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in a format that Selebi reads by itself. Install the package ffmpeg, which reads many more, and try again.</source>
        <translation>「%1」は Selebi 単体では読み込めない形式です。より多くの形式に対応する ffmpeg パッケージをインストールして、もう一度お試しください。</translation>
    </message>
    <message>
        <source>A tempo needs at least two beats.</source>
        <translation>テンポを求めるには、拍が 2 つ以上必要です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one of the stems already.</source>
        <translation>「%1」はすでにステムに含まれています。</translation>
    </message>
    <message>
        <source>A recording can have up to %1 further stems.</source>
        <translation>1 つの音源に追加できるステムは %1 個までです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no longer there.</source>
        <translation>「%1」が見つかりません。</translation>
    </message>
    <message>
        <source>A stem could not be opened. %1 It stays in the project, unheard, until you locate or remove it.</source>
        <translation>ステムを開けませんでした。%1 場所を指定するか削除するまで、無音のままプロジェクトに残ります。</translation>
    </message>
    <message>
        <source>A beat must lie within the recording.</source>
        <translation>拍は音源の範囲内に置いてください。</translation>
    </message>
    <message>
        <source>There is a beat here already.</source>
        <translation>ここにはすでに拍があります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a frequency multiplier from %4 to %5.</source>
        <translation>「%1」の %2 行目: 「%3」は %4 から %5 の周波数倍率ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a number of semitones from %4 to %5.</source>
        <translation>「%1」の %2 行目: 「%3」は %4 から %5 の半音数ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: expected a source frame and a pitch, but found &quot;%3&quot;.</source>
        <translation>「%1」の %2 行目: ソースフレームとピッチが必要ですが、「%3」でした。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no pitch map: each line should have a source frame and a pitch.</source>
        <translation>「%1」にピッチマップがありません。各行にソースフレームとピッチが必要です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 looks like seconds, but a pitch map counts sample frames. Multiply by %4.</source>
        <translation>「%1」の %2 行目: %3 は秒数のようですが、ピッチマップの単位はサンプルフレームです。%4 を掛けてください。</translation>
    </message>
    <message>
        <source>Near voice</source>
        <translation>近い声</translation>
    </message>
    <message>
        <source>Natural noise</source>
        <translation>自然なノイズ</translation>
    </message>
    <message>
        <source>Between attacks</source>
        <translation>アタックの間</translation>
    </message>
    <message>
        <source>Hit body</source>
        <translation>打音のボディ</translation>
    </message>
    <message>
        <source>How much of a hit is kept at its own speed where no voice or other moving sound is held across it. At 0, drums grow longer with the music.</source>
        <translation>声などの動く音が重なっていないとき、打音をどれだけ元の速さのまま保つかを決めます。0 では、ドラムも音楽と一緒に長くなります。</translation>
    </message>
    <message>
        <source>Keeps a voice or wind instrument that sounds alone from turning distant. It leaves mixes as they are. Lower it if a voice turns buzzy.</source>
        <translation>単独で鳴る声や管楽器が遠く聞こえるのを防ぎます。ミックスには影響しません。声がびりつくときは下げてください。</translation>
    </message>
    <message>
        <source>Keeps hiss, rain and reverberation from ringing when they are stretched. Turn it off if cymbals or strings turn breathy.</source>
        <translation>ヒスや雨音、残響を伸ばしたときに金属的に鳴るのを防ぎます。シンバルや弦がかすれるときはオフにしてください。</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>A stem must have the rate and length of its piece, and no more channels.</source>
        <translation>ステムのサンプルレートと長さは曲全体と同じで、チャンネル数はそれ以下である必要があります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a sample rate of %2 Hz, but &quot;%3&quot; has %4 Hz. The stems of a piece must have one rate.</source>
        <translation>「%1」のサンプルレートは %2 Hz ですが、「%3」は %4 Hz です。1 曲のステムは同じサンプルレートである必要があります。</translation>
    </message>
    <message>
        <source>%1 BPM, from the tags</source>
        <translation>%1 BPM (タグから)</translation>
    </message>
    <message>
        <source>%1 BPM, from the ACID data</source>
        <translation>%1 BPM (ACID データから)</translation>
    </message>
    <message>
        <source>%1 BPM, from the name</source>
        <translation>%1 BPM (ファイル名から)</translation>
    </message>
    <message>
        <source>%1 BPM, from the sound</source>
        <translation>%1 BPM (音から)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped: no tempo was found in its tags, its name or its sound.</source>
        <translation>「%1」はスキップされました。タグ、ファイル名、音のいずれからもテンポが見つかりません。</translation>
    </message>
    <message>
        <source>The formant shift must be from %1 to %2 semitones, not %3.</source>
        <translation>フォルマントシフトは %1 から %2 半音の範囲で指定してください（%3 は範囲外です）。</translation>
    </message>
    <message>
        <source>A pitch curve may have %1 points, not %2.</source>
        <translation>ピッチカーブのポイントは %1 個までです（%2 個あります）。</translation>
    </message>
    <message>
        <source>The pitch curve does not move forward at source frame %1.</source>
        <translation>ピッチカーブがソースフレーム %1 で前に進んでいません。</translation>
    </message>
    <message>
        <source>At source frame %1 the pitch curve is at %2 semitones, and with the transposition at %3. Both must be from %4 to %5.</source>
        <translation>ソースフレーム %1 でピッチカーブは %2 半音、移調と合わせて %3 半音です。どちらも %4 から %5 の範囲にしてください。</translation>
    </message>
    <message>
        <source>This system allows no file named &quot;%1&quot;. &quot;%2&quot; would do.</source>
        <translation>このシステムでは「%1」というファイル名は使えません。「%2」なら使えます。</translation>
    </message>
</context>
<context>
    <name>Demos</name>
    <message>
        <source>Drum Loop</source>
        <translation>ドラムループ</translation>
    </message>
    <message>
        <source>Tabla</source>
        <translation>タブラ</translation>
    </message>
    <message>
        <source>Beat and Bass</source>
        <translation>ビートとベース</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>As the System</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Japanese (needs a font such as Noto Sans CJK)</source>
        <translation>日本語 (Noto Sans CJK などのフォントが必要)</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Time-stretch audio without smearing its drums.</source>
        <translation>ドラムをにじませずにオーディオをタイムストレッチします。</translation>
    </message>
    <message>
        <source>A recording or a project.</source>
        <translation>音源またはプロジェクト。</translation>
    </message>
</context>
<context>
    <name>MusicalTime</name>
    <message>
        <source>bars|bar</source>
        <extracomment>Words that may follow a typed length, between bars. The longer of two comes first.</extracomment>
        <translation>小節</translation>
    </message>
    <message>
        <source>beats|beat</source>
        <translation>拍</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>Name:</source>
        <translation>名前:</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 はすでに存在します。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Recordings and projects</source>
        <translation>音源とプロジェクト</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>音源</translation>
    </message>
    <message>
        <source>This cannot be written as a .%1 file. Write %2 instead?</source>
        <translation>.%1 ファイルとしては書き出せません。代わりに %2 を書き出しますか?</translation>
    </message>
    <message>
        <source>Write It</source>
        <translation>書き出す</translation>
    </message>
</context>
<context>
    <name>selebi::AbxBoard</name>
    <message>
        <source>X is &amp;A</source>
        <translation>X は A(&amp;A)</translation>
    </message>
    <message>
        <source>X is &amp;B</source>
        <translation>X は B(&amp;B)</translation>
    </message>
</context>
<context>
    <name>selebi::Analysis</name>
    <message>
        <source>Add a method to the comparison to see this.</source>
        <translation>表示するには、比較に手法を追加してください。</translation>
    </message>
    <message>
        <source>Zoom in to see this.</source>
        <translation>表示するにはズームインしてください。</translation>
    </message>
    <message>
        <source>Compression rate</source>
        <translation>圧縮率</translation>
    </message>
    <message>
        <source>%1 follows no events.</source>
        <translation>%1 はイベントを使用しません。</translation>
    </message>
    <message>
        <source>%1 has no windows to show.</source>
        <translation>%1 には表示できる窓がありません。</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>窓</translation>
    </message>
</context>
<context>
    <name>selebi::BarRuler</name>
    <message>
        <source>Bars and beats</source>
        <translation>小節と拍</translation>
    </message>
</context>
<context>
    <name>selebi::BatchDialog</name>
    <message>
        <source>Apply to &amp;Many Files…</source>
        <translation>複数のファイルに適用(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;All Candidates…</source>
        <translation>すべての候補(&amp;A)…</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Re&amp;place files of the same name</source>
        <translation>同名のファイルを置き換える(&amp;P)</translation>
    </message>
    <message>
        <source>Apply to Many Files</source>
        <translation>複数のファイルに適用</translation>
    </message>
    <message>
        <source>Export All Candidates</source>
        <translation>すべての候補をエクスポート</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>何もエクスポートされませんでした。</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>ファイルを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>ファイルを追加</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除(&amp;R)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>クリア(&amp;L)</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>ソースと同じ</translation>
    </message>
    <message>
        <source>Otherwise a name that is taken gets a number. A source is never replaced.</source>
        <translation>オフの場合、使用済みの名前には番号が付きます。ソースが置き換えられることはありません。</translation>
    </message>
    <message>
        <source>F&amp;older</source>
        <translation>フォルダー(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>形式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Bit depth</source>
        <translation>ビット深度(&amp;B)</translation>
    </message>
    <message>
        <source>Each candidate is written under the recording&apos;s name and its own.</source>
        <translation>各候補は、音源名と候補名を組み合わせた名前で書き込まれます。</translation>
    </message>
    <message>
        <source>Each file gets %1 at %2, with the present pitch and loop settings. Markers, trim and event edits stay with the open recording.</source>
        <translation>各ファイルに %1 (%2) を、現在のピッチとループの設定で適用します。マーカー、トリム、イベントの編集は、開いている音源にのみ適用されます。</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>未書き込み</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>書き込み中…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>失敗: %1</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 を書き込みました</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>中止(&amp;S)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>%1 of %2 written, %3 failed</source>
        <translation>%2 件中 %1 件完了、%3 件失敗</translation>
    </message>
    <message>
        <source>Add files, or drop files and folders here.</source>
        <translation>ファイルを追加するか、ファイルやフォルダーをここにドロップしてください。</translation>
    </message>
    <message>
        <source>Files are still being written.</source>
        <translation>ファイルをまだ書き込み中です。</translation>
    </message>
    <message>
        <source>If you stop, those that are finished are kept.</source>
        <translation>中止しても、完了したファイルは残ります。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>Before any limiting or lowering. A file holds up to 0 dB.</source>
        <translation>リミッターやゲインを適用する前の値です。ファイルに収まるのは 0 dB までです。</translation>
    </message>
    <message>
        <source>&amp;High peaks</source>
        <translation>高すぎるピーク(&amp;H)</translation>
    </message>
    <message>
        <source>Export Stems</source>
        <translation>ステムをエクスポート</translation>
    </message>
    <message>
        <source>Bring each to one &amp;tempo:</source>
        <translation>すべてを同じテンポに揃える(&amp;T):</translation>
    </message>
    <message>
        <source>A file&apos;s own tempo is taken from its tags, else its name, else its sound.</source>
        <translation>各ファイルの元のテンポは、タグ、ファイル名、音の順に調べます。</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>テンポ</translation>
    </message>
    <message>
        <source>The files are ste&amp;ms of one piece</source>
        <translation>ファイルを 1 曲のステムとして扱う(&amp;M)</translation>
    </message>
    <message>
        <source>All get the same events, timing and gain, so that the results still add up.</source>
        <translation>すべてに同じイベント、タイミング、ゲインを適用するので、結果を合わせると元のミックスどおりになります。</translation>
    </message>
    <message>
        <source>Each stem is written under its own name with %1, muted or not. All get the same gain, so that they add up to the whole.</source>
        <translation>各ステムを、ミュートの有無にかかわらず %1 で元の名前のまま書き出します。すべてに同じゲインを適用するので、合わせると曲全体になります。</translation>
    </message>
    <message>
        <source>the factor that its tempo needs</source>
        <translation>テンポに応じた倍率</translation>
    </message>
    <message>
        <source>Was %1</source>
        <translation>元は %1</translation>
    </message>
</context>
<context>
    <name>selebi::BeatCorrections</name>
    <message>
        <source>Sho&amp;w the Beats</source>
        <translation>拍を表示(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Previous Beat</source>
        <translation>前の拍(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Beat</source>
        <translation>次の拍(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Add Beat at Playhead</source>
        <translation>再生位置に拍を追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Delete Beat</source>
        <translation>拍を削除(&amp;D)</translation>
    </message>
    <message>
        <source>Move Beat 5 ms &amp;Earlier</source>
        <translation>拍を 5 ms 前へ(&amp;E)</translation>
    </message>
    <message>
        <source>Move Beat 5 ms &amp;Later</source>
        <translation>拍を 5 ms 後ろへ(&amp;L)</translation>
    </message>
    <message>
        <source>Move Beat &amp;Back to a Hit</source>
        <translation>拍を前の打音へ(&amp;B)</translation>
    </message>
    <message>
        <source>Move Beat &amp;On to a Hit</source>
        <translation>拍を次の打音へ(&amp;O)</translation>
    </message>
    <message>
        <source>Make It the Fi&amp;rst of a Bar</source>
        <translation>小節の 1 拍目にする(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Count Bars from Here On</source>
        <translation>ここから小節を数える(&amp;C)</translation>
    </message>
    <message>
        <source>There are no beats in the selection.</source>
        <translation>選択範囲に拍がありません。</translation>
    </message>
    <message>
        <source>&amp;Half as Many Beats</source>
        <translation>拍の数を半分にする(&amp;H)</translation>
    </message>
    <message>
        <source>Halve the Beats</source>
        <translation>拍の数を半分にする</translation>
    </message>
    <message>
        <source>&amp;Twice as Many Beats</source>
        <translation>拍の数を 2 倍にする(&amp;T)</translation>
    </message>
    <message>
        <source>Double the Beats</source>
        <translation>拍の数を 2 倍にする</translation>
    </message>
    <message>
        <source>In the selection, or else everywhere.</source>
        <translation>選択範囲があればその中、なければ全体に適用します。</translation>
    </message>
    <message>
        <source>Shift b&amp;y Half a Beat</source>
        <translation>半拍ずらす(&amp;Y)</translation>
    </message>
    <message>
        <source>Shift by Half a Beat</source>
        <translation>半拍ずらす</translation>
    </message>
    <message>
        <source>Delete Beats</source>
        <translation>拍を削除</translation>
    </message>
    <message>
        <source>Remo&amp;ve All Beats</source>
        <translation>すべての拍を削除(&amp;V)</translation>
    </message>
    <message>
        <source>Remo&amp;ve Beats in Selection</source>
        <translation>選択範囲の拍を削除(&amp;V)</translation>
    </message>
    <message>
        <source>Move Beat</source>
        <translation>拍を移動</translation>
    </message>
    <message>
        <source>There is no hit between this beat and its neighbour.</source>
        <translation>この拍と隣の拍の間に打音はありません。</translation>
    </message>
    <message>
        <source>Add Beat</source>
        <translation>拍を追加</translation>
    </message>
    <message>
        <source>Delete Beat</source>
        <translation>拍を削除</translation>
    </message>
    <message>
        <source>Set the First Beat of a Bar</source>
        <translation>小節の 1 拍目を設定</translation>
    </message>
    <message>
        <source>Change Beats per Bar</source>
        <translation>1 小節の拍数を変更</translation>
    </message>
</context>
<context>
    <name>selebi::BeatLane</name>
    <message>
        <source>Beats</source>
        <translation>拍</translation>
    </message>
    <message>
        <source>played at %1 BPM</source>
        <translation>演奏は %1 BPM</translation>
    </message>
    <message>
        <source>played at %1 to %2 BPM</source>
        <translation>演奏は %1〜%2 BPM</translation>
    </message>
    <message>
        <source>beat: drag it; double-click to add or delete one</source>
        <translation>拍: ドラッグで移動、ダブルクリックで追加・削除</translation>
    </message>
    <message>
        <source>zoom in to correct the beats</source>
        <translation>拡大すると拍を修正できます</translation>
    </message>
    <message>
        <source>tempo of the result</source>
        <translation>結果のテンポ</translation>
    </message>
    <message>
        <source>bar of another length</source>
        <translation>長さの違う小節</translation>
    </message>
    <message>
        <source>no beat</source>
        <translation>拍なし</translation>
    </message>
    <message>
        <source>beat %1, played at %2 BPM</source>
        <translation>%1 拍目、演奏は %2 BPM</translation>
    </message>
</context>
<context>
    <name>selebi::BeatPanel</name>
    <message>
        <source>Beats</source>
        <translation>拍</translation>
    </message>
    <message>
        <source>Beats per Bar</source>
        <translation>1 小節の拍数</translation>
    </message>
    <message>
        <source>In the selection, or else everywhere.</source>
        <translation>選択範囲があればその中、なければ全体に適用します。</translation>
    </message>
    <message>
        <source>Count, per bar</source>
        <extracomment>Halving or doubling the beats, and their number in a bar. Room for 14 letters.</extracomment>
        <translation>拍の数、拍子</translation>
    </message>
    <message>
        <source>Steady Tempo</source>
        <translation>一定のテンポ</translation>
    </message>
    <message>
        <source>In beats per minute.</source>
        <translation>1 分あたりの拍数です。</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>The recording&apos;s own average tempo.</source>
        <translation>音源そのものの平均テンポです。</translation>
    </message>
    <message>
        <source>Steady BPM</source>
        <translation>一定の BPM</translation>
    </message>
    <message>
        <source>What Is Lined Up</source>
        <translation>揃える対象</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>小節</translation>
    </message>
    <message>
        <source>Lining up only the bars keeps the feel of the playing within each.</source>
        <translation>小節だけを揃えると、小節内の演奏のノリが保たれます。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>How far each is moved toward the steady tempo.</source>
        <translation>一定のテンポにどれだけ近づけるかを決めます。</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>揃える対象</translation>
    </message>
</context>
<context>
    <name>selebi::BeatTools</name>
    <message>
        <source>&amp;Import Beats from Labels…</source>
        <translation>ラベルから拍をインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>E&amp;xport Beats as Labels…</source>
        <translation>拍をラベルとしてエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>Export Beats as Labels</source>
        <translation>拍をラベルとしてエクスポート</translation>
    </message>
    <message>
        <source>beats</source>
        <translation>拍</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Export Tempo &amp;Map as MIDI…</source>
        <translation>テンポマップを MIDI としてエクスポート(&amp;M)…</translation>
    </message>
    <message>
        <source>Export Tempo Map as MIDI</source>
        <translation>テンポマップを MIDI としてエクスポート</translation>
    </message>
    <message>
        <source>tempo map</source>
        <translation>テンポマップ</translation>
    </message>
    <message>
        <source>MIDI files</source>
        <translation>MIDI ファイル</translation>
    </message>
    <message>
        <source>Import Beats from Labels</source>
        <translation>ラベルから拍をインポート</translation>
    </message>
    <message>
        <source>The beats were not imported.</source>
        <translation>拍はインポートされませんでした。</translation>
    </message>
    <message>
        <source>&amp;Beats</source>
        <translation>拍(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Find the Beats</source>
        <translation>拍を検出(&amp;F)</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検出</translation>
    </message>
    <message>
        <source>Marks each beat and bar line, even where the tempo drifts.</source>
        <translation>テンポが揺れていても、すべての拍と小節線に印を付けます。</translation>
    </message>
    <message>
        <source>&amp;Straighten the Tempo</source>
        <translation>テンポを一定にする(&amp;S)</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>一定にする</translation>
    </message>
    <message>
        <source>Makes a tempo that drifts steady, as if it had been played to a click.</source>
        <translation>揺れるテンポを、クリックに合わせて演奏したように一定にします。</translation>
    </message>
    <message>
        <source>&amp;Find the Beats in Selection</source>
        <translation>選択範囲の拍を検出(&amp;F)</translation>
    </message>
    <message>
        <source>Your own warp markers stay as they are. Straighten replaces them.</source>
        <translation>自分で置いたワープマーカーはそのままです。「一定にする」で置き換えられます。</translation>
    </message>
    <message>
        <source>Finding the beats</source>
        <translation>拍を検出中</translation>
    </message>
    <message>
        <source>No beat was found. If you hear one, play the recording and press A on each beat, or import the beats as labels.</source>
        <translation>拍が見つかりませんでした。拍が聞こえる場合は、再生しながら拍ごとに A を押すか、拍をラベルからインポートしてください。</translation>
    </message>
    <message>
        <source>Find the Beats</source>
        <translation>拍を検出</translation>
    </message>
    <message>
        <source>Found %1 beats, at %2 BPM on average.</source>
        <translation>%1 個の拍が見つかりました。平均 %2 BPM です。</translation>
    </message>
    <message>
        <source>Back to the Played Tempo</source>
        <translation>演奏どおりのテンポに戻す</translation>
    </message>
    <message>
        <source>Straighten the Tempo</source>
        <translation>テンポを一定にする</translation>
    </message>
    <message>
        <source>The playing is steady already, so no beat was moved. The tempo is %1 BPM.</source>
        <translation>演奏はすでに一定なので、拍は動かしていません。テンポは %1 BPM です。</translation>
    </message>
    <message>
        <source>Straightened to %1 BPM.</source>
        <translation>%1 BPM で一定にしました。</translation>
    </message>
</context>
<context>
    <name>selebi::BlindPlayer</name>
    <message>
        <source>Preparing the sounds…</source>
        <translation>音を準備中…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>再生/一時停止</translation>
    </message>
    <message>
        <source>Play or pause (Space)</source>
        <translation>再生/一時停止 (Space)</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>The reference and all the sounds are turned down by this much, so that none clips.</source>
        <translation>クリップしないよう、基準音とすべての音をこの分だけ下げています。</translation>
    </message>
    <message>
        <source>Headroom %1 dB</source>
        <translation>ヘッドルーム %1 dB</translation>
    </message>
</context>
<context>
    <name>selebi::CandidateStrip</name>
    <message>
        <source>Add a candidate</source>
        <translation>候補を追加</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候補</translation>
    </message>
</context>
<context>
    <name>selebi::CandidateTools</name>
    <message>
        <source>The file could not be added.</source>
        <translation>ファイルを追加できませんでした。</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>Add Candidate</source>
        <translation>候補を追加</translation>
    </message>
    <message>
        <source>&amp;Outside File…</source>
        <translation>外部ファイル(&amp;O)…</translation>
    </message>
    <message>
        <source>Compare with Another Program&apos;s Result</source>
        <translation>他のプログラムの結果と比較</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>複製(&amp;D)</translation>
    </message>
    <message>
        <source>Duplicate Candidate</source>
        <translation>候補を複製</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>名前を変更(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove Candidate</source>
        <translation>候補を削除</translation>
    </message>
    <message>
        <source>&amp;Flip Between the Last Two</source>
        <translation>直前の 2 つを切り替え(&amp;F)</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Rename Candidate</source>
        <translation>候補の名前を変更</translation>
    </message>
    <message>
        <source>The recording as it is.</source>
        <translation>未処理の音源です。</translation>
    </message>
</context>
<context>
    <name>selebi::ComparePage</name>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>Short-window spectrogram</source>
        <translation>スペクトログラム (短い窓)</translation>
    </message>
    <message>
        <source>List Events</source>
        <translation>イベント一覧</translation>
    </message>
    <message>
        <source>The events of the selected candidate, the worst first.</source>
        <translation>選択中の候補のイベントを、誤差の大きい順に表示します。</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV をエクスポート…</translation>
    </message>
    <message>
        <source>Save the table for a spreadsheet, once every candidate is measured.</source>
        <translation>すべての候補の測定が終わると、表を表計算ソフト用に保存できます。</translation>
    </message>
    <message>
        <source>Export the Figures</source>
        <translation>測定値のエクスポート</translation>
    </message>
    <message>
        <source>figures</source>
        <translation>測定値</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>何もエクスポートされませんでした。</translation>
    </message>
</context>
<context>
    <name>selebi::CurveTools</name>
    <message>
        <source>Show Pitch &amp;Curve</source>
        <translation>ピッチカーブを表示(&amp;C)</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>カーブ</translation>
    </message>
    <message>
        <source>Snap t&amp;o Semitones</source>
        <translation>半音にスナップ(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Add Pitch Point at Playhead</source>
        <translation>再生位置にピッチポイントを追加(&amp;A)</translation>
    </message>
    <message>
        <source>Delete All Pi&amp;tch Points</source>
        <translation>すべてのピッチポイントを削除(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Previous Pitch Point</source>
        <translation>前のピッチポイント(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Pitch Point</source>
        <translation>次のピッチポイント(&amp;N)</translation>
    </message>
    <message>
        <source>Move a Semitone &amp;Up</source>
        <translation>半音上げる(&amp;U)</translation>
    </message>
    <message>
        <source>Move a Semitone Do&amp;wn</source>
        <translation>半音下げる(&amp;W)</translation>
    </message>
    <message>
        <source>Move 10 ms &amp;Earlier</source>
        <translation>10 ms 前へ移動(&amp;E)</translation>
    </message>
    <message>
        <source>Move 10 ms &amp;Later</source>
        <translation>10 ms 後へ移動(&amp;L)</translation>
    </message>
    <message>
        <source>T&amp;ype the Point&apos;s Pitch</source>
        <translation>ポイントのピッチを入力(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Delete Pitch Point</source>
        <translation>ピッチポイントを削除(&amp;D)</translation>
    </message>
    <message>
        <source>The Point&apos;s Pitch</source>
        <translation>ポイントのピッチ</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>半音</translation>
    </message>
    <message>
        <source>Delete Pi&amp;tch Points in Selection</source>
        <translation>選択範囲のピッチポイントを削除(&amp;T)</translation>
    </message>
    <message>
        <source>Add Pitch Point</source>
        <translation>ピッチポイントを追加</translation>
    </message>
    <message>
        <source>Delete Pitch Points</source>
        <translation>ピッチポイントを削除</translation>
    </message>
    <message>
        <source>Move Pitch Point</source>
        <translation>ピッチポイントを移動</translation>
    </message>
    <message>
        <source>Draw Pitch Curve</source>
        <translation>ピッチカーブを描画</translation>
    </message>
</context>
<context>
    <name>selebi::DeviceDialog</name>
    <message>
        <source>Sound Device</source>
        <translation>オーディオデバイス</translation>
    </message>
    <message>
        <source>A small buffer answers sooner. Choose a larger one if the sound has gaps.</source>
        <translation>バッファーが小さいほど応答が速くなります。音が途切れる場合は大きくしてください。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 フレーム</translation>
    </message>
    <message>
        <source>&amp;Look Again</source>
        <translation>再検索(&amp;L)</translation>
    </message>
    <message>
        <source>Look for devices again, and open the chosen one.</source>
        <translation>デバイスを再検索し、選択したデバイスを開きます。</translation>
    </message>
    <message>
        <source>&amp;Output</source>
        <translation>出力(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Buffer</source>
        <translation>バッファー(&amp;B)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>開いています…</translation>
    </message>
    <message>
        <source>%1 · channels: %2 · buffer: %3 frames
Delay: %4 ms · underruns: %5</source>
        <translation>%1 · チャンネル数: %2 · バッファー: %3 フレーム
レイテンシー: %4 ms · 音切れ: %5</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>システムのデフォルト</translation>
    </message>
    <message>
        <source>%1 (not available)</source>
        <translation>%1 (使用不可)</translation>
    </message>
</context>
<context>
    <name>selebi::Document</name>
    <message>
        <source>Original</source>
        <translation>原音</translation>
    </message>
    <message>
        <source>Add Candidate</source>
        <translation>候補を追加</translation>
    </message>
    <message>
        <source>Add Stems</source>
        <translation>ステムを追加</translation>
    </message>
    <message>
        <source>Remove Stem</source>
        <translation>ステムを削除</translation>
    </message>
    <message>
        <source>Locate Stem</source>
        <translation>ステムの場所を指定</translation>
    </message>
</context>
<context>
    <name>selebi::EditPage</name>
    <message>
        <source>Type the Te&amp;mpo</source>
        <translation>テンポを入力(&amp;M)</translation>
    </message>
    <message>
        <source>Ramps and &amp;Frame Rates</source>
        <translation>ランプとフレームレート(&amp;F)</translation>
    </message>
    <message>
        <source>Ramps and frame rates…</source>
        <translation>ランプとフレームレート…</translation>
    </message>
</context>
<context>
    <name>selebi::EditorFeed</name>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>Spectrogram for notes</source>
        <translation>音程用スペクトログラム</translation>
    </message>
</context>
<context>
    <name>selebi::EventLane</name>
    <message>
        <source>event with rate %1</source>
        <translation>イベント (圧縮率 %1)</translation>
    </message>
</context>
<context>
    <name>selebi::EventModel</name>
    <message>
        <source>On</source>
        <translation>有効</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>圧縮率</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>由来</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>検出</translation>
    </message>
</context>
<context>
    <name>selebi::EventTable</name>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
</context>
<context>
    <name>selebi::EventTools</name>
    <message>
        <source>&amp;Previous Event</source>
        <translation>前のイベント(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Event</source>
        <translation>次のイベント(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Add Event at Playhead</source>
        <translation>再生位置にイベントを追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Delete Event</source>
        <translation>イベントを削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Switch Event On or Off</source>
        <translation>イベントの有効/無効を切り替え(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Revert Event</source>
        <translation>イベントをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Earlier</source>
        <translation>1 ms 前へ移動(&amp;E)</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Later</source>
        <translation>1 ms 後ろへ移動(&amp;L)</translation>
    </message>
    <message>
        <source>Ra&amp;ise Rate</source>
        <translation>圧縮率を上げる(&amp;I)</translation>
    </message>
    <message>
        <source>L&amp;ower Rate</source>
        <translation>圧縮率を下げる(&amp;O)</translation>
    </message>
    <message>
        <source>Dele&amp;te Events in Selection</source>
        <translation>選択範囲のイベントを削除(&amp;T)</translation>
    </message>
    <message>
        <source>I&amp;mport Labels as Events…</source>
        <translation>ラベルをイベントとしてインポート(&amp;M)…</translation>
    </message>
    <message>
        <source>Re&amp;vert All Events</source>
        <translation>すべてのイベントをリセット(&amp;V)</translation>
    </message>
    <message>
        <source>Revert All Events</source>
        <translation>すべてのイベントをリセット</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>None was found. Double-click the waveform to add one.</source>
        <translation>見つかりませんでした。波形をダブルクリックすると追加できます。</translation>
    </message>
    <message>
        <source>This method follows no events.</source>
        <translation>この手法はイベントを使用しません。</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>イベントを追加</translation>
    </message>
    <message>
        <source>There is an event there already.</source>
        <translation>その位置にはすでにイベントがあります。</translation>
    </message>
    <message>
        <source>Move Event</source>
        <translation>イベントを移動</translation>
    </message>
    <message>
        <source>Switch Event</source>
        <translation>イベントを切り替え</translation>
    </message>
    <message>
        <source>Change Event&apos;s Rate</source>
        <translation>イベントの圧縮率を変更</translation>
    </message>
    <message>
        <source>Delete Event</source>
        <translation>イベントを削除</translation>
    </message>
    <message>
        <source>Delete Events</source>
        <translation>イベントを削除</translation>
    </message>
    <message>
        <source>Revert Event</source>
        <translation>イベントをリセット</translation>
    </message>
    <message>
        <source>Import Labels as Events</source>
        <translation>ラベルをイベントとしてインポート</translation>
    </message>
    <message>
        <source>Labels and event lists</source>
        <translation>ラベルとイベントリスト</translation>
    </message>
    <message>
        <source>Import Events</source>
        <translation>イベントをインポート</translation>
    </message>
</context>
<context>
    <name>selebi::ExcerptBar</name>
    <message>
        <source>Position in the recording</source>
        <translation>音源内の位置</translation>
    </message>
    <message>
        <source>Click to listen from there. Drag to loop a part.</source>
        <translation>クリックするとそこから再生します。ドラッグするとその範囲をループします。</translation>
    </message>
</context>
<context>
    <name>selebi::ExportDialog</name>
    <message>
        <source>Export Audio</source>
        <translation>オーディオをエクスポート</translation>
    </message>
    <message>
        <source>Everything (%1)</source>
        <translation>全体 (%1)</translation>
    </message>
    <message>
        <source>The selection (%1)</source>
        <translation>選択範囲 (%1)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>範囲(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>形式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Bit depth</source>
        <translation>ビット深度(&amp;B)</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>If too &amp;high</source>
        <translation>高すぎる場合(&amp;H)</translation>
    </message>
    <message>
        <source>Only the moments that would pass %1 dB are turned down.</source>
        <translation>%1 dB を超える瞬間だけ音量を下げます。</translation>
    </message>
    <message>
        <source>A float file holds any peak, so the level stays as it is.</source>
        <translation>浮動小数点のファイルにはどんなピークも収まるため、レベルは変わりません。</translation>
    </message>
    <message>
        <source>The peak fits, so the level stays as it is.</source>
        <translation>ピークは収まるため、レベルは変わりません。</translation>
    </message>
    <message>
        <source>The whole file becomes %1 dB quieter.</source>
        <translation>ファイル全体が %1 dB 小さくなります。</translation>
    </message>
    <message>
        <source>Up to %1 dB is cut off the peaks, which distorts them.</source>
        <translation>ピークが最大 %1 dB 切り取られ、歪みます。</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>現時点で %1</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>測定中…</translation>
    </message>
    <message>
        <source>%1, above full scale</source>
        <translation>%1 (フルスケール超過)</translation>
    </message>
    <message>
        <source>Not known before it is written</source>
        <translation>書き出すまで不明</translation>
    </message>
</context>
<context>
    <name>selebi::Exports</name>
    <message>
        <source>&amp;Export Audio…</source>
        <translation>オーディオをエクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Plots as &amp;PNG…</source>
        <translation>プロットを PNG で(&amp;P)…</translation>
    </message>
    <message>
        <source>Plots as P&amp;DF…</source>
        <translation>プロットを PDF で(&amp;D)…</translation>
    </message>
    <message>
        <source>Events as &amp;CSV…</source>
        <translation>イベントを CSV で(&amp;C)…</translation>
    </message>
    <message>
        <source>Events as Audacity &amp;Labels…</source>
        <translation>イベントを Audacity ラベルで(&amp;L)…</translation>
    </message>
    <message>
        <source>Audacity labels</source>
        <translation>Audacity ラベル</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>何もエクスポートされませんでした。</translation>
    </message>
    <message>
        <source>An export is still running.</source>
        <translation>エクスポートがまだ実行中です。</translation>
    </message>
    <message>
        <source>If you stop it, its file is not written.</source>
        <translation>中止すると、そのファイルは書き込まれません。</translation>
    </message>
    <message>
        <source>Stop It</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>plots</source>
        <translation>プロット</translation>
    </message>
    <message>
        <source>events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>エクスポート中</translation>
    </message>
    <message>
        <source>No plot is shown.</source>
        <translation>表示されているプロットがありません。</translation>
    </message>
</context>
<context>
    <name>selebi::FieldGrid</name>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
</context>
<context>
    <name>selebi::FiguresPanel</name>
    <message>
        <source>The pitch is shifted, which the errors count as a difference.</source>
        <translation>ピッチがシフトされているため、その分も誤差に含まれます。</translation>
    </message>
    <message>
        <source>Signal measures at the events of %1; lower errors are better. They do not replace listening.</source>
        <translation>%1 のイベント位置での信号の測定値です。誤差は小さいほど良好です。試聴の代わりにはなりません。</translation>
    </message>
    <message>
        <source>Rendering…</source>
        <translation>レンダリング中…</translation>
    </message>
    <message>
        <source>Not rendered</source>
        <translation>未レンダリング</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>測定中…</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>原音</translation>
    </message>
    <message>
        <source>What the others are measured against</source>
        <translation>ほかの候補を測る基準</translation>
    </message>
</context>
<context>
    <name>selebi::FiguresView</name>
    <message>
        <source>Attack error</source>
        <translation>アタック誤差</translation>
    </message>
    <message>
        <source>Pre-echo</source>
        <translation>プリエコー</translation>
    </message>
    <message>
        <source>Sound that has appeared just before the hits, relative to the hits.</source>
        <translation>打音の直前に生じた音の、打音に対する大きさです。</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>The hit with the largest attack error. Click it to loop it.</source>
        <translation>アタック誤差が最も大きい打音です。クリックするとループ再生します。</translation>
    </message>
    <message>
        <source>How far the spectrum at each moment is from the original&apos;s.</source>
        <translation>各時点のスペクトルが原音からどれだけ離れているかを示します。</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>ラウドネス</translation>
    </message>
    <message>
        <source>The change from the original, by EBU R 128.</source>
        <translation>EBU R 128 に基づく、原音からの変化量です。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>The largest sample. Above 0 dB it does not fit an integer format.</source>
        <translation>最大のサンプル値です。0 dB を超えると整数形式に収まりません。</translation>
    </message>
    <message>
        <source>Time spent computing it in the background.</source>
        <translation>バックグラウンドでの計算にかかった時間です。</translation>
    </message>
    <message>
        <source>Figures of the candidates</source>
        <translation>候補の測定値</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Click an event to loop it.</source>
        <translation>イベントをクリックするとループ再生します。</translation>
    </message>
    <message>
        <source>Events of the chosen candidate, the worst first</source>
        <translation>選択した候補のイベント (誤差の大きい順)</translation>
    </message>
    <message>
        <source>How far the shape of the hits is from the original&apos;s, up to 12 ms after they start. 0 is the same hit, and 1 is no better than silence.</source>
        <translation>打音の開始から 12 ms 後までの形が原音とどれだけ違うかを示します。0 は同じ打音、1 は無音と変わりません。</translation>
    </message>
    <message>
        <source>The same up to 60 ms after they start, which takes in how they die away.</source>
        <translation>同じ誤差を開始から 60 ms 後まで測ったもので、減衰のしかたも含みます。</translation>
    </message>
    <message>
        <source>Worst
event</source>
        <translation>最大誤差
の位置</translation>
    </message>
    <message>
        <source>Spectral
error</source>
        <translation>スペクトル
誤差</translation>
    </message>
    <message>
        <source>Render
time (s)</source>
        <translation>処理時間
(秒)</translation>
    </message>
</context>
<context>
    <name>selebi::FileMenu</name>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>プロジェクトを保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>名前を付けてプロジェクトを保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>デモを開く(&amp;D)</translation>
    </message>
    <message>
        <source>by %1, CC0</source>
        <translation>作者: %1、CC0</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>履歴を消去(&amp;C)</translation>
    </message>
</context>
<context>
    <name>selebi::HelpMenu</name>
    <message>
        <source>&amp;Keyboard and Mouse</source>
        <translation>キーボードとマウス(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Selebi</source>
        <translation>Selebi について(&amp;A)</translation>
    </message>
    <message>
        <source>Keyboard and Mouse</source>
        <translation>キーボードとマウス</translation>
    </message>
    <message>
        <source>On the plots</source>
        <translation>プロット上の操作</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>再生位置を移動</translation>
    </message>
    <message>
        <source>Click, or Left and Right</source>
        <translation>クリック、または ←/→</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>範囲を選択</translation>
    </message>
    <message>
        <source>Drag, or Shift with Left and Right</source>
        <translation>ドラッグ、または Shift+←/→</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>ポインター位置でズーム</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ホイール</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>Shift+Wheel, middle drag, Page Up and Down</source>
        <translation>Shift+ホイール、中ボタンドラッグ、Page Up/Down</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>イベントを追加</translation>
    </message>
    <message>
        <source>Double-click the waveform or the rate</source>
        <translation>波形または圧縮率をダブルクリック</translation>
    </message>
    <message>
        <source>Move an event or set its rate</source>
        <translation>イベントの移動、圧縮率の設定</translation>
    </message>
    <message>
        <source>Drag its handle</source>
        <translation>ハンドルをドラッグ</translation>
    </message>
    <message>
        <source>Press the button that has the focus</source>
        <translation>フォーカスのあるボタンを押す</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Time-stretches audio without smearing its drums. Free software under the GNU General Public License, version 3 or later, with no warranty.</source>
        <translation>ドラムをにじませずにオーディオをタイムストレッチします。GNU General Public License バージョン 3 以降に基づく自由ソフトウェアであり、無保証です。</translation>
    </message>
    <message>
        <source>The demos are CC0 recordings from Freesound by %1, as trimmed for Sonic Pi.</source>
        <translation>デモは %1 による Freesound の CC0 音源で、Sonic Pi 用にトリムされたものです。</translation>
    </message>
    <message>
        <source>The German and Japanese texts are model-translated.</source>
        <translation>ドイツ語と日本語のテキストは言語モデルによる翻訳です。</translation>
    </message>
    <message>
        <source>About Selebi</source>
        <translation>Selebi について</translation>
    </message>
    <message>
        <source>Select without snapping</source>
        <translation>スナップせずに選択</translation>
    </message>
    <message>
        <source>Hold Alt while you drag</source>
        <translation>Alt を押しながらドラッグ</translation>
    </message>
    <message>
        <source>In Edit, move a hit or a marker</source>
        <translation>「編集」で打音やマーカーを移動</translation>
    </message>
    <message>
        <source>Drag its pin</source>
        <translation>ピンをドラッグ</translation>
    </message>
    <message>
        <source>Hold the hits beside it in place</source>
        <translation>両隣の打音を固定</translation>
    </message>
    <message>
        <source>Ctrl+drag its pin</source>
        <translation>Ctrl を押しながらピンをドラッグ</translation>
    </message>
    <message>
        <source>Add or delete a warp marker</source>
        <translation>ワープマーカーを追加または削除</translation>
    </message>
    <message>
        <source>Double-click in Edit</source>
        <translation>「編集」でダブルクリック</translation>
    </message>
    <message>
        <source>Zoom a spectrogram in frequency</source>
        <translation>スペクトログラムを周波数方向にズーム</translation>
    </message>
    <message>
        <source>Ctrl+Wheel</source>
        <translation>Ctrl+ホイール</translation>
    </message>
    <message>
        <source>Let a plot fill the window</source>
        <translation>プロットをウィンドウ全体に表示</translation>
    </message>
    <message>
        <source>Double-click its header</source>
        <translation>見出しをダブルクリック</translation>
    </message>
</context>
<context>
    <name>selebi::IdleNote</name>
    <message>
        <source>Use SELEBI+</source>
        <translation>SELEBI+ を使う</translation>
    </message>
    <message>
        <source>SELEBI+ keeps hits sharp at any speed.</source>
        <translation>SELEBI+ はどの速度でも打音を鋭く保ちます。</translation>
    </message>
    <message>
        <source>%1% of the recording is stretched by less than ×1, where %2 does nothing for hits and is plain %3.</source>
        <translation>音源の %1% は倍率が ×1 未満です。そこでは %2 は打音に何もせず、通常の %3 と同じです。</translation>
    </message>
    <message>
        <source>At ×1 and under, %1 does nothing for hits and is plain %2.</source>
        <translation>×1 以下では、%1 は打音に何もせず、通常の %2 と同じです。</translation>
    </message>
    <message>
        <source>At ×1, %1 has nothing to stretch and passes the sound on.</source>
        <translation>×1 では、%1 はストレッチせずに音をそのまま通します。</translation>
    </message>
    <message>
        <source>The pitch shift counts: it multiplies the factor by %1.</source>
        <translation>ピッチシフトも影響し、倍率は %1 倍になります。</translation>
    </message>
    <message>
        <source>Dimmed settings do not change the sound.</source>
        <translation>薄く表示された設定は音を変えません。</translation>
    </message>
    <message>
        <source>With varispeed the sound is only resampled, so the method does nothing.</source>
        <translation>バリスピードではリサンプリングだけを行うため、手法は何もしません。</translation>
    </message>
    <message>
        <source>With varispeed the method stretches only by the pitch shift.</source>
        <translation>バリスピードでは、手法はピッチシフトの分だけストレッチします。</translation>
    </message>
    <message>
        <source>The pitch curve counts: it multiplies the factor.</source>
        <translation>ピッチカーブも影響し、倍率に掛け合わされます。</translation>
    </message>
</context>
<context>
    <name>selebi::Lane</name>
    <message>
        <source>Hide this plot</source>
        <translation>このプロットを隠す</translation>
    </message>
    <message>
        <source>Back to all plots</source>
        <translation>すべてのプロットに戻る</translation>
    </message>
    <message>
        <source>Fill the window with this plot</source>
        <translation>このプロットをウィンドウ全体に表示</translation>
    </message>
</context>
<context>
    <name>selebi::LaneName</name>
    <message>
        <source>Listen to %1</source>
        <translation>%1 を聴く</translation>
    </message>
</context>
<context>
    <name>selebi::LayoutMemory</name>
    <message>
        <source>&amp;Plots</source>
        <translation>プロット(&amp;P)</translation>
    </message>
    <message>
        <source>Pa&amp;nels</source>
        <translation>パネル(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>レイアウトをリセット(&amp;R)</translation>
    </message>
</context>
<context>
    <name>selebi::LayoutSwitch</name>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Change tempo, timing and pitch, and practise with loops.</source>
        <translation>テンポ、タイミング、ピッチを変更し、ループで練習します。</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>See and tune what a method decides.</source>
        <translation>手法の判断を確認して調整します。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>See every candidate&apos;s result and figures.</source>
        <translation>すべての候補の結果と指標を確認します。</translation>
    </message>
    <message>
        <source>This layout shows how a stretch is made. To change the tempo, timing or pitch of a recording, or to practise with it, use Edit.</source>
        <translation>このレイアウトはストレッチの仕組みを表示します。テンポ、タイミング、ピッチの変更や練習には「編集」を使います。</translation>
    </message>
    <message>
        <source>Go to Edit</source>
        <translation>「編集」へ</translation>
    </message>
</context>
<context>
    <name>selebi::LevelMeter</name>
    <message>
        <source>Peak meter</source>
        <translation>ピークメーター</translation>
    </message>
    <message>
        <source>Peak level of what is played. Red is over full scale.</source>
        <translation>再生音のピークレベルです。赤はフルスケール超過を示します。</translation>
    </message>
</context>
<context>
    <name>selebi::ListenMenu</name>
    <message>
        <source>Figures</source>
        <translation>測定値</translation>
    </message>
</context>
<context>
    <name>selebi::ListeningTools</name>
    <message>
        <source>&amp;Blind Test…</source>
        <translation>ブラインドテスト(&amp;B)…</translation>
    </message>
    <message>
        <source>AB&amp;X Test…</source>
        <translation>ABX テスト(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Resume a Test…</source>
        <translation>テストを再開(&amp;R)…</translation>
    </message>
    <message>
        <source>Resume a Test</source>
        <translation>テストを再開</translation>
    </message>
    <message>
        <source>Test R&amp;esults…</source>
        <translation>テスト結果(&amp;E)…</translation>
    </message>
    <message>
        <source>Sound &amp;Device…</source>
        <translation>オーディオデバイス(&amp;D)…</translation>
    </message>
    <message>
        <source>The test cannot be opened.</source>
        <translation>テストを開けません。</translation>
    </message>
    <message>
        <source>Listening tests (*%1)</source>
        <translation>試聴テスト (*%1)</translation>
    </message>
    <message>
        <source>Rate the candidates without knowing which is which.</source>
        <translation>どれがどの候補かを知らずに評価します。</translation>
    </message>
    <message>
        <source>Find out whether you can tell two candidates apart.</source>
        <translation>2 つの候補を聴き分けられるかを調べます。</translation>
    </message>
</context>
<context>
    <name>selebi::LoopPanel</name>
    <message>
        <source>Select a part and press + to keep it as a loop.</source>
        <translation>範囲を選択して + を押すとループとして保存します。</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>ループ</translation>
    </message>
    <message>
        <source>Count-in</source>
        <translation>カウントイン</translation>
    </message>
    <message>
        <source>Bars of clicks before the loop starts to play.</source>
        <translation>ループの再生前に鳴らすクリックの小節数です。</translation>
    </message>
    <message>
        <source>Rise in Speed</source>
        <translation>速度の上昇</translation>
    </message>
    <message>
        <source>Added to the speed each time that the loop repeats.</source>
        <translation>ループを繰り返すたびに速度に加算されます。</translation>
    </message>
    <message>
        <source>Top Speed</source>
        <translation>最高速度</translation>
    </message>
    <message>
        <source>The speed rises no further than this.</source>
        <translation>速度はこれ以上は上がりません。</translation>
    </message>
    <message>
        <source>Count-in bars</source>
        <translation>カウントイン (小節)</translation>
    </message>
    <message>
        <source>Each repeat</source>
        <translation>繰り返しごと</translation>
    </message>
</context>
<context>
    <name>selebi::LoopStrip</name>
    <message>
        <source>Loops</source>
        <translation>ループ</translation>
    </message>
</context>
<context>
    <name>selebi::LoopTools</name>
    <message>
        <source>Change Loop</source>
        <translation>ループを変更</translation>
    </message>
    <message>
        <source>&amp;Named Loops</source>
        <translation>名前付きループ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Keep Selection as a Loop</source>
        <translation>選択範囲をループとして保存(&amp;K)</translation>
    </message>
    <message>
        <source>Re&amp;name Loop</source>
        <translation>ループの名前を変更(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Fit Loop to Selection</source>
        <translation>ループを選択範囲に合わせる(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Delete Loop</source>
        <translation>ループを削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete Loop</source>
        <translation>ループを削除</translation>
    </message>
    <message>
        <source>&amp;Previous Loop</source>
        <translation>前のループ(&amp;P)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Loop</source>
        <translation>次のループ(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Fit “%1” to Selection</source>
        <translation>「%1」を選択範囲に合わせる(&amp;F)</translation>
    </message>
    <message>
        <source>Add Loop</source>
        <translation>ループを追加</translation>
    </message>
    <message>
        <source>Loop %1</source>
        <translation>ループ %1</translation>
    </message>
    <message>
        <source>A count-in needs a tempo: type it, or tap it with B.</source>
        <translation>カウントインにはテンポが必要です。入力するか、B キーでタップしてください。</translation>
    </message>
    <message>
        <source>Rise in Speed</source>
        <translation>速度の上昇</translation>
    </message>
</context>
<context>
    <name>selebi::MainWindow</name>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U) %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R) %1</translation>
    </message>
</context>
<context>
    <name>selebi::MarkerTools</name>
    <message>
        <source>&amp;Warp Markers</source>
        <translation>ワープマーカー(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Add Warp Marker at Playhead</source>
        <translation>再生位置にワープマーカーを追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Delete Warp Marker</source>
        <translation>ワープマーカーを削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete All &amp;Warp Markers</source>
        <translation>すべてのワープマーカーを削除(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Previous Hit or Marker</source>
        <translation>前の打音またはマーカー(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Hit or Marker</source>
        <translation>次の打音またはマーカー(&amp;N)</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Earlier</source>
        <translation>1 ms 前へ移動(&amp;E)</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Later</source>
        <translation>1 ms 後ろへ移動(&amp;L)</translation>
    </message>
    <message>
        <source>Move &amp;Back to a Grid Line</source>
        <translation>前のグリッド線へ移動(&amp;B)</translation>
    </message>
    <message>
        <source>Move &amp;On to a Grid Line</source>
        <translation>次のグリッド線へ移動(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Type Where It Falls</source>
        <translation>移動先を入力(&amp;T)</translation>
    </message>
    <message>
        <source>The recording&apos;s</source>
        <translation>音源の</translation>
    </message>
    <message>
        <source>falls at</source>
        <translation>の移動先</translation>
    </message>
    <message>
        <source>Delete &amp;Warp Markers in Selection</source>
        <translation>選択範囲のワープマーカーを削除(&amp;W)</translation>
    </message>
    <message>
        <source>Add Warp Marker</source>
        <translation>ワープマーカーを追加</translation>
    </message>
    <message>
        <source>Delete Warp Markers</source>
        <translation>ワープマーカーを削除</translation>
    </message>
    <message>
        <source>Move Warp Marker</source>
        <translation>ワープマーカーを移動</translation>
    </message>
    <message>
        <source>The marker went as far as its neighbours allow.</source>
        <translation>マーカーは、隣のマーカーが許す位置まで移動しました。</translation>
    </message>
    <message>
        <source>There is no grid yet: set the tempo first.</source>
        <translation>グリッドがまだありません。先にテンポを設定してください。</translation>
    </message>
    <message>
        <source>A marker must lie within the recording.</source>
        <translation>マーカーは音源の範囲内に置く必要があります。</translation>
    </message>
</context>
<context>
    <name>selebi::NoticeBar</name>
    <message>
        <source>Close this notice</source>
        <translation>この通知を閉じる</translation>
    </message>
</context>
<context>
    <name>selebi::NumberField</name>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 は %2～%3 にしてください。</translation>
    </message>
</context>
<context>
    <name>selebi::Overview</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>音源全体のオーバービュー</translation>
    </message>
</context>
<context>
    <name>selebi::PeakChoice</name>
    <message>
        <source>Limit: turn down only the peaks</source>
        <translation>リミット: ピークだけを下げる</translation>
    </message>
    <message>
        <source>Lower: turn down the whole file</source>
        <translation>ゲインを下げる: ファイル全体を下げる</translation>
    </message>
    <message>
        <source>Clip: cut the peaks off</source>
        <translation>クリップ: ピークを切り取る</translation>
    </message>
    <message>
        <source>Stretching raises the peaks of loud music by a few dB, often above what a file can hold.</source>
        <translation>ストレッチすると音圧の高い音楽のピークは数 dB 上がり、ファイルに収まらないことがよくあります。</translation>
    </message>
    <message>
        <source>Change Peak Handling</source>
        <translation>ピークの処理を変更</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>無音</translation>
    </message>
</context>
<context>
    <name>selebi::PictureLane</name>
    <message>
        <source>Show all frequencies</source>
        <translation>すべての周波数を表示</translation>
    </message>
    <message>
        <source>Level
(dB)</source>
        <translation>レベル
(dB)</translation>
    </message>
    <message>
        <source>MPD
(click = 1)</source>
        <translation>MPD
(クリック = 1)</translation>
    </message>
    <message>
        <source>Share
(0 to 1)</source>
        <translation>割合
(0～1)</translation>
    </message>
    <message>
        <source>The wheel zooms in frequency, a drag scrolls, and a double-click shows all.</source>
        <translation>ホイールで周波数をズーム、ドラッグでスクロール、ダブルクリックで全体を表示します。</translation>
    </message>
</context>
<context>
    <name>selebi::PictureView</name>
    <message>
        <source>Magnitude mask</source>
        <translation>振幅マスク</translation>
    </message>
    <message>
        <source>Phase mask</source>
        <translation>位相マスク</translation>
    </message>
    <message>
        <source>Both masks</source>
        <translation>両方のマスク</translation>
    </message>
    <message>
        <source>Masked spectrogram</source>
        <translation>マスク後のスペクトログラム</translation>
    </message>
    <message>
        <source>MPD</source>
        <translation>MPD</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>オーバーレイ</translation>
    </message>
    <message>
        <source>DGT spectrogram</source>
        <translation>DGT スペクトログラム</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>NSDGT spectrogram</source>
        <translation>NSDGT スペクトログラム</translation>
    </message>
    <message>
        <source>%1 ms window</source>
        <translation>窓長 %1 ms</translation>
    </message>
    <message>
        <source>Long-window spectrogram</source>
        <translation>スペクトログラム (長い窓)</translation>
    </message>
</context>
<context>
    <name>selebi::PitchLane</name>
    <message>
        <source>Pitch curve</source>
        <translation>ピッチカーブ</translation>
    </message>
    <message>
        <source>semitones</source>
        <translation>半音</translation>
    </message>
    <message>
        <source>Double-click to add a point, or hold Ctrl and draw.</source>
        <translation>ダブルクリックでポイントを追加、Ctrl を押しながらドラッグで描画します。</translation>
    </message>
    <message>
        <source>%1 semitones</source>
        <translation>%1 半音</translation>
    </message>
</context>
<context>
    <name>selebi::PitchPanel</name>
    <message>
        <source>Selection&apos;s Pitch</source>
        <translation>選択範囲のピッチ</translation>
    </message>
    <message>
        <source>Shifts only the selection, by setting the pitch curve there.</source>
        <translation>ピッチカーブを設定して、選択範囲だけをシフトします。</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>半音</translation>
    </message>
    <message>
        <source>Formants</source>
        <translation>フォルマント</translation>
    </message>
    <message>
        <source>Makes a voice sound smaller or larger, and keeps its pitch.</source>
        <translation>ピッチを保ったまま、声を細く、または太くします。</translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation>バリスピード</translation>
    </message>
    <message>
        <source>The pitch follows the speed, as on tape.</source>
        <translation>テープのように、ピッチが速度に追従します。</translation>
    </message>
    <message>
        <source>More pitch</source>
        <translation>ピッチの詳細</translation>
    </message>
    <message>
        <source>Shift the selection</source>
        <translation>選択範囲をシフト</translation>
    </message>
    <message>
        <source>Shift the formants</source>
        <translation>フォルマントをシフト</translation>
    </message>
</context>
<context>
    <name>selebi::PitchTools</name>
    <message>
        <source>Pit&amp;ch</source>
        <translation>ピッチ(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Import Pitch Map…</source>
        <translation>ピッチマップをインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Import Fre&amp;quency Map…</source>
        <translation>周波数マップをインポート(&amp;Q)…</translation>
    </message>
    <message>
        <source>Shift the &amp;Selection</source>
        <translation>選択範囲をシフト(&amp;S)</translation>
    </message>
    <message>
        <source>Shift the &amp;Formants</source>
        <translation>フォルマントをシフト(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Varispeed</source>
        <translation>バリスピード(&amp;V)</translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation>バリスピード</translation>
    </message>
    <message>
        <source>Show &amp;More Pitch Fields</source>
        <translation>ピッチの詳細を表示(&amp;M)</translation>
    </message>
    <message>
        <source>Pitch curve, varispeed…</source>
        <translation>ピッチカーブ、バリスピード…</translation>
    </message>
    <message>
        <source>Import Frequency Map</source>
        <translation>周波数マップをインポート</translation>
    </message>
    <message>
        <source>Import Pitch Map</source>
        <translation>ピッチマップをインポート</translation>
    </message>
    <message>
        <source>Frequency maps</source>
        <translation>周波数マップ</translation>
    </message>
    <message>
        <source>Pitch maps</source>
        <translation>ピッチマップ</translation>
    </message>
    <message>
        <source>The map was not imported.</source>
        <translation>マップはインポートされませんでした。</translation>
    </message>
</context>
<context>
    <name>selebi::PlotExportDialog</name>
    <message>
        <source>Export Plots</source>
        <translation>プロットをエクスポート</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>サイズ(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>幅(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高さ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>文字(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>As in the window</source>
        <translation>ウィンドウと同じ</translation>
    </message>
    <message>
        <source>Slide (16:9)</source>
        <translation>スライド (16:9)</translation>
    </message>
    <message>
        <source>Page (170 mm wide)</source>
        <translation>ページ (幅 170 mm)</translation>
    </message>
    <message>
        <source>Column (85 mm wide)</source>
        <translation>1 段 (幅 85 mm)</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>描画中…</translation>
    </message>
    <message>
        <source>The text is made smaller, so that all plots fit.</source>
        <translation>すべてのプロットが収まるよう、文字を小さくしています。</translation>
    </message>
</context>
<context>
    <name>selebi::Plots</name>
    <message>
        <source>DGT spectrogram</source>
        <translation>DGT スペクトログラム</translation>
    </message>
    <message>
        <source>NSDGT spectrogram</source>
        <translation>NSDGT スペクトログラム</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Compression rate</source>
        <translation>圧縮率</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比率</translation>
    </message>
    <message>
        <source>Magnitude sums</source>
        <translation>振幅の総和</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>窓</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>比較対象</translation>
    </message>
</context>
<context>
    <name>selebi::ProjectFiles</name>
    <message>
        <source>The file could not be opened.</source>
        <translation>ファイルを開けませんでした。</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept safe from a crash. %1</source>
        <translation>未保存の作業をクラッシュに備えて保護できません。%1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Selebi was closed with unsaved work on %1.</source>
        <translation>%1 の作業が保存されないまま Selebi が終了しました。</translation>
    </message>
    <message>
        <source>If you cancel, you will be asked again at the next start.</source>
        <translation>キャンセルすると、次回の起動時にもう一度確認します。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>The project&apos;s recording is no longer where it was.</source>
        <translation>プロジェクトの音源が元の場所にありません。</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>場所を指定…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 の場所を指定</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Selebi project</source>
        <translation>Selebi プロジェクト</translation>
    </message>
    <message>
        <source>The project could not be saved.</source>
        <translation>プロジェクトを保存できませんでした。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>%1 does not seem to be the project&apos;s recording.</source>
        <translation>%1 はプロジェクトの音源ではないようです。</translation>
    </message>
    <message>
        <source>With another recording, markers and edits will be out of place.</source>
        <translation>別の音源では、マーカーや編集の位置がずれます。</translation>
    </message>
    <message>
        <source>The project&apos;s markers or trim do not fit it.</source>
        <translation>プロジェクトのマーカーまたはトリムがこの音源に合いません。</translation>
    </message>
    <message>
        <source>Locate Another…</source>
        <translation>別のファイルを指定…</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>このまま使う</translation>
    </message>
    <message>
        <source>Save your changes as a new project?</source>
        <translation>変更を新しいプロジェクトとして保存しますか?</translation>
    </message>
    <message>
        <source>Save your changes to the project %1?</source>
        <translation>プロジェクト %1 への変更を保存しますか?</translation>
    </message>
    <message>
        <source>Settings and edits that are not saved will be lost. The recording itself is never changed.</source>
        <translation>保存していない設定と編集は失われます。音源そのものが変更されることはありません。</translation>
    </message>
</context>
<context>
    <name>selebi::RareTimingPanel</name>
    <message>
        <source>Selection&apos;s Stretch</source>
        <translation>選択範囲の倍率</translation>
    </message>
    <message>
        <source>Stretches only the selection. What follows it moves along.</source>
        <translation>選択範囲だけをストレッチします。後続の部分はそれに合わせて移動します。</translation>
    </message>
    <message>
        <source>Over the selection, the tempo moves evenly between two factors.</source>
        <translation>選択範囲の中で、テンポが 2 つの倍率の間を一定の割合で変化します。</translation>
    </message>
    <message>
        <source>Ramp&apos;s First Factor</source>
        <translation>ランプの開始倍率</translation>
    </message>
    <message>
        <source>Ramp&apos;s Last Factor</source>
        <translation>ランプの終了倍率</translation>
    </message>
    <message>
        <source>Apply Ramp</source>
        <translation>ランプを適用</translation>
    </message>
    <message>
        <source>Only the selection</source>
        <translation>選択範囲のみ</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Tempo ramp</source>
        <translation>テンポランプ</translation>
    </message>
    <message>
        <source>For film that is shown at another rate, such as 25 to 23.976.</source>
        <translation>25 から 23.976 など、別のフレームレートで再生する映像に使います。</translation>
    </message>
    <message>
        <source>Source Frame Rate</source>
        <translation>ソースのフレームレート</translation>
    </message>
    <message>
        <source>Result Frame Rate</source>
        <translation>結果のフレームレート</translation>
    </message>
    <message>
        <source>Film</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>フレームレート</translation>
    </message>
</context>
<context>
    <name>selebi::RateLane</name>
    <message>
        <source>rise</source>
        <translation>上昇量</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>sum of all bins</source>
        <translation>全ビンの和</translation>
    </message>
    <message>
        <source>sum of masked bins</source>
        <translation>マスク後のビンの和</translation>
    </message>
    <message>
        <source>event</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>比率</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>prominence threshold</source>
        <translation>突出度のしきい値</translation>
    </message>
    <message>
        <source>ratio %1</source>
        <translation>比率 %1</translation>
    </message>
    <message>
        <source>Sum
(0 to 1)</source>
        <translation>合計
(0～1)</translation>
    </message>
    <message>
        <source>Rate
(0 to 1)</source>
        <translation>圧縮率
(0～1)</translation>
    </message>
</context>
<context>
    <name>selebi::RatingBoard</name>
    <message>
        <source>Reference</source>
        <translation>基準音</translation>
    </message>
</context>
<context>
    <name>selebi::RatingsPlot</name>
    <message>
        <source>Mean scores with their 95% confidence intervals</source>
        <translation>平均評点と 95% 信頼区間</translation>
    </message>
</context>
<context>
    <name>selebi::ResultLane</name>
    <message>
        <source>result %1</source>
        <translation>結果 %1</translation>
    </message>
    <message>
        <source>Time in the result (%1)</source>
        <translation>結果の時間 (%1)</translation>
    </message>
</context>
<context>
    <name>selebi::ResultView</name>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>Short-window spectrogram</source>
        <translation>スペクトログラム (短い窓)</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Long-window spectrogram</source>
        <translation>スペクトログラム (長い窓)</translation>
    </message>
</context>
<context>
    <name>selebi::ResultsDialog</name>
    <message>
        <source>No results yet. Add the files of one or more listeners.</source>
        <translation>結果はまだありません。1 人以上の評価者のファイルを追加してください。</translation>
    </message>
    <message>
        <source>&amp;Export CSV</source>
        <translation>CSV をエクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Test Results</source>
        <translation>テスト結果</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>評点数</translation>
    </message>
    <message>
        <source>How many scores each mean is taken over.</source>
        <translation>各平均値のもとになった評点の数です。</translation>
    </message>
    <message>
        <source>Mean scores</source>
        <translation>平均評点</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>評価者</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>音源</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>正答</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>ABX tests</source>
        <translation>ABX テスト</translation>
    </message>
    <message>
        <source>Means with their 95% confidence intervals, over all scores.</source>
        <translation>全評点の平均値と 95% 信頼区間です。</translation>
    </message>
    <message>
        <source>p is the chance of doing at least this well by guessing.</source>
        <translation>p は、当て推量でこれ以上の成績になる確率です。</translation>
    </message>
    <message>
        <source>&amp;Add Results…</source>
        <translation>結果を追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Means and Intervals…</source>
        <translation>平均値と信頼区間(&amp;M)…</translation>
    </message>
    <message>
        <source>Every &amp;Score…</source>
        <translation>すべての評点(&amp;S)…</translation>
    </message>
    <message>
        <source>AB&amp;X Tests…</source>
        <translation>ABX テスト(&amp;X)…</translation>
    </message>
    <message>
        <source>Export Results</source>
        <translation>結果をエクスポート</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Tests: %1, of which unfinished: %2</source>
        <translation>テスト: %1 件 (うち未完了 %2 件)</translation>
    </message>
    <message>
        <source>Tests: %1</source>
        <translation>テスト: %1 件</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>すべての音源</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Told apart</source>
        <translation>聞き分けた</translation>
    </message>
    <message>
        <source>Could be guessing</source>
        <translation>偶然の可能性あり</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完了</translation>
    </message>
</context>
<context>
    <name>selebi::SelectionPanel</name>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>In the result, as a time such as 1:02.5, or as bar.beat.line.</source>
        <translation>結果での位置です。1:02.5 のような時間、または 小節.拍.分割 で入力します。</translation>
    </message>
    <message>
        <source>Selection&apos;s Start</source>
        <translation>選択範囲の始点</translation>
    </message>
    <message>
        <source>Selection&apos;s End</source>
        <translation>選択範囲の終点</translation>
    </message>
    <message>
        <source>Selection&apos;s Length</source>
        <translation>選択範囲の長さ</translation>
    </message>
    <message>
        <source>Such as 2 bars, 3 beats or 1.5 s.</source>
        <translation>例: 2 小節、3 拍、1.5 s</translation>
    </message>
    <message>
        <source>Seamless loop</source>
        <translation>シームレスループ</translation>
    </message>
    <message>
        <source>The end of the result leads into its start without a click.</source>
        <translation>結果の終端がクリックノイズなしで先頭につながります。</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>選択範囲</translation>
    </message>
    <message>
        <source>Start, end</source>
        <translation>始点、終点</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>The selection must end after it starts, within the result&apos;s %1.</source>
        <translation>選択範囲の終点は始点より後で、結果の長さ %1 以内である必要があります。</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>小節</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
</context>
<context>
    <name>selebi::SettingsTools</name>
    <message>
        <source>Delete this preset</source>
        <translation>このプリセットを削除</translation>
    </message>
    <message>
        <source>Save these settings as a preset</source>
        <translation>この設定をプリセットとして保存</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>プリセットを適用</translation>
    </message>
    <message>
        <source>An outside file is played as it is, and has no settings.</source>
        <translation>外部ファイルはそのまま再生されるため、設定はありません。</translation>
    </message>
    <message>
        <source>The original has no settings.</source>
        <translation>原音には設定がありません。</translation>
    </message>
    <message>
        <source>The presets could not be saved.</source>
        <translation>プリセットを保存できませんでした。</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>プリセットを保存</translation>
    </message>
    <message>
        <source>There is a preset “%1” already.</source>
        <translation>プリセット「%1」はすでに存在します。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Delete the preset “%1”?</source>
        <translation>プリセット「%1」を削除しますか？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>selebi::SetupDialog</name>
    <message>
        <source>New ABX Test</source>
        <translation>新規 ABX テスト</translation>
    </message>
    <message>
        <source>New Blind Test</source>
        <translation>新規ブラインドテスト</translation>
    </message>
    <message>
        <source>A name or a number, to tell results apart</source>
        <translation>結果を区別するための名前または番号</translation>
    </message>
    <message>
        <source>&amp;Listener</source>
        <translation>評価者(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Candidates</source>
        <translation>候補(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Trials</source>
        <translation>試行回数(&amp;T)</translation>
    </message>
    <message>
        <source>Copy an &amp;Earlier Test…</source>
        <translation>以前のテストをコピー(&amp;E)…</translation>
    </message>
    <message>
        <source>Give another listener the same test, in a new order.</source>
        <translation>同じテストを、順序を変えて別の評価者に実施します。</translation>
    </message>
    <message>
        <source>Can two candidates be told apart at all? In each trial, X is one of the two at random, and you say which.</source>
        <translation>2 つの候補をそもそも聞き分けられるかを調べます。各試行で X はランダムにどちらかになるので、どちらかを答えてください。</translation>
    </message>
    <message>
        <source>Each recording is stretched by each factor. The candidates are hidden and shuffled, and you rate them against the original.</source>
        <translation>各音源を各倍率でストレッチします。候補は名前を伏せてランダムな順に並ぶので、原音と比べて評価してください。</translation>
    </message>
    <message>
        <source>%1 (only for &quot;%2&quot; at %3)</source>
        <translation>%1 (「%2」の %3 のみ)</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>削除(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Add Recordings</source>
        <translation>音源を追加</translation>
    </message>
    <message>
        <source>&amp;Recordings</source>
        <translation>音源(&amp;R)</translation>
    </message>
    <message>
        <source>One or more, with spaces or semicolons between them.</source>
        <translation>1 つ以上をスペースまたはセミコロンで区切って入力します。</translation>
    </message>
    <message>
        <source>&amp;Factors</source>
        <translation>倍率(&amp;F)</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>参照(&amp;H)…</translation>
    </message>
    <message>
        <source>Ans&amp;wers go to</source>
        <translation>回答の保存先(&amp;W)</translation>
    </message>
    <message>
        <source>That is an ABX test.</source>
        <translation>これは ABX テストです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already there, and may hold someone&apos;s answers. Choose another name.</source>
        <translation>「%1」はすでに存在し、誰かの回答が入っている可能性があります。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>%1 against %2 at %3. Trials: %4.</source>
        <translation>%3 で %1 と %2 を比較します。試行数: %4。</translation>
    </message>
    <message>
        <source>Each recording at %1. Trials: %2. Scores to give: %3.</source>
        <translation>各音源を %1 で試します。試行数: %2。評点の数: %3。</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>試聴テスト</translation>
    </message>
</context>
<context>
    <name>selebi::Snapping</name>
    <message>
        <source>Snap to Events and &amp;Grid</source>
        <translation>イベントとグリッドにスナップ(&amp;G)</translation>
    </message>
</context>
<context>
    <name>selebi::SoundChooser</name>
    <message>
        <source>Sound</source>
        <translation>サウンド</translation>
    </message>
    <message>
        <source>The method that is heard and exported. SELEBI+ suits most music. Analyse has its settings.</source>
        <translation>再生とエクスポートに使う手法です。SELEBI+ はほとんどの音楽に適しています。設定は「分析」にあります。</translation>
    </message>
    <message>
        <source>This sound does not follow the speed, the markers or the pitch.</source>
        <translation>このサウンドには速度、マーカー、ピッチが反映されません。</translation>
    </message>
</context>
<context>
    <name>selebi::SourceView</name>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
</context>
<context>
    <name>selebi::SpeedLane</name>
    <message>
        <source>Local speed</source>
        <translation>区間速度</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>速度 %1</translation>
    </message>
</context>
<context>
    <name>selebi::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>モノラル</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>ステレオ</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 チャンネル</translation>
    </message>
    <message>
        <source>1 event</source>
        <translation>イベント 1 個</translation>
    </message>
    <message>
        <source>%L1 events</source>
        <translation>イベント %L1 個</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>選択範囲 %1</translation>
    </message>
    <message>
        <source>Rendering</source>
        <translation>レンダリング中</translation>
    </message>
    <message>
        <source>Rendering stopped</source>
        <translation>レンダリング停止中</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Underruns: %1</source>
        <translation>音切れ: %1</translation>
    </message>
    <message>
        <source>A stretch raises the peaks. So that they cannot clip, everything that is played, the original too, is turned down by this much. Exports are not affected.</source>
        <translation>ストレッチするとピークが高くなります。クリップしないよう、原音を含むすべての再生音をこの分だけ下げます。エクスポートには影響しません。</translation>
    </message>
    <message>
        <source>Headroom %1 dB</source>
        <translation>ヘッドルーム %1 dB</translation>
    </message>
</context>
<context>
    <name>selebi::StemPanel</name>
    <message>
        <source>Stems</source>
        <translation>ステム</translation>
    </message>
</context>
<context>
    <name>selebi::StemTools</name>
    <message>
        <source>S&amp;tems</source>
        <translation>ステム(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Add Stems…</source>
        <translation>ステムを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export Stems…</source>
        <translation>ステムをエクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>No stem was added.</source>
        <translation>ステムは追加されませんでした。</translation>
    </message>
    <message>
        <source>Add Stems</source>
        <translation>ステムを追加</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 の場所を指定</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>場所を指定(&amp;L)…</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>場所を指定…</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 が見つかりません</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>ミュート(&amp;M)</translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation>%1 をミュート</translation>
    </message>
    <message>
        <source>Change Mute</source>
        <translation>ミュートを変更</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>ソロ(&amp;S)</translation>
    </message>
    <message>
        <source>Solo %1</source>
        <translation>%1 をソロ</translation>
    </message>
    <message>
        <source>Change Solo</source>
        <translation>ソロを変更</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 を削除</translation>
    </message>
</context>
<context>
    <name>selebi::StretchTools</name>
    <message>
        <source>Change Stretch</source>
        <translation>倍率を変更</translation>
    </message>
    <message>
        <source>Back to the recording&apos;s own speed</source>
        <translation>音源本来の速度に戻す</translation>
    </message>
    <message>
        <source>How many times as long the result is. It also takes a speed such as 60%, a tempo such as 140 bpm, or a duration such as 3:30.</source>
        <translation>結果が何倍の長さになるかを表します。60% のような速度、140 bpm のようなテンポ、3:30 のような長さも入力できます。</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Type the &amp;Stretch</source>
        <translation>倍率を入力(&amp;S)</translation>
    </message>
    <message>
        <source>The speed must be from %1% to %2%.</source>
        <translation>速度は %1% から %2% の範囲で指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not a factor such as 1.5, a speed such as 60%, a tempo such as 140 bpm, or a duration such as 3:30.</source>
        <translation>「%1」は、1.5 のような倍率、60% のような速度、140 bpm のようなテンポ、3:30 のような長さのいずれでもありません。</translation>
    </message>
</context>
<context>
    <name>selebi::TempoTools</name>
    <message>
        <source>Corrects a tempo that was counted wrongly. The sound stays as it is.</source>
        <translation>数え違えたテンポを修正します。音は変わりません。</translation>
    </message>
    <message>
        <source>&amp;Halve the Tempo</source>
        <translation>テンポを半分にする(&amp;H)</translation>
    </message>
    <message>
        <source>Halve the Tempo</source>
        <translation>テンポを半分にする</translation>
    </message>
    <message>
        <source>D&amp;ouble the Tempo</source>
        <translation>テンポを 2 倍にする(&amp;O)</translation>
    </message>
    <message>
        <source>Double the Tempo</source>
        <translation>テンポを 2 倍にする</translation>
    </message>
    <message>
        <source>T&amp;ap the Tempo</source>
        <translation>テンポをタップ(&amp;A)</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>タップ</translation>
    </message>
    <message>
        <source>Tap along while it plays, starting on the first beat of a bar.</source>
        <translation>再生に合わせて、小節の 1 拍目からタップします。</translation>
    </message>
    <message>
        <source>Su&amp;ggest Tempo</source>
        <translation>テンポを推定(&amp;G)</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>Start the Gri&amp;d at Playhead</source>
        <translation>再生位置からグリッドを開始(&amp;D)</translation>
    </message>
    <message>
        <source>Move Grid</source>
        <translation>グリッドを移動</translation>
    </message>
    <message>
        <source>&amp;Quantise</source>
        <translation>クオンタイズ(&amp;Q)</translation>
    </message>
    <message>
        <source>Suggest Tempo</source>
        <translation>テンポを推定</translation>
    </message>
    <message>
        <source>Keep tapping.</source>
        <translation>タップを続けてください。</translation>
    </message>
    <message>
        <source>Tap Tempo</source>
        <translation>テンポをタップ</translation>
    </message>
    <message>
        <source>Tapped %1 BPM.</source>
        <translation>タップしたテンポは %1 BPM です。</translation>
    </message>
    <message>
        <source>There are no events to quantise.</source>
        <translation>クオンタイズするイベントがありません。</translation>
    </message>
    <message>
        <source>Quantise</source>
        <translation>クオンタイズ</translation>
    </message>
    <message>
        <source>From the beat of the selection, or else of all that is heard.</source>
        <translation>選択範囲の拍から推定します。選択範囲がなければ再生される全体を使います。</translation>
    </message>
    <message>
        <source>Finding the tempo</source>
        <translation>テンポを検出中</translation>
    </message>
    <message>
        <source>No steady beat was found. Select a few bars, or type or tap the tempo.</source>
        <translation>一定の拍が見つかりませんでした。数小節を選択するか、テンポを入力またはタップしてください。</translation>
    </message>
    <message>
        <source>The beat suggests %1 BPM.</source>
        <translation>拍から推定したテンポは %1 BPM です。</translation>
    </message>
</context>
<context>
    <name>selebi::TestDialog</name>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>別の場所に保存(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>前へ(&amp;P)</translation>
    </message>
    <message>
        <source>ABX Test</source>
        <translation>ABX テスト</translation>
    </message>
    <message>
        <source>Blind Test</source>
        <translation>ブラインドテスト</translation>
    </message>
    <message>
        <source>Continue &amp;Later</source>
        <translation>後で続ける(&amp;L)</translation>
    </message>
    <message>
        <source>X is either A or B. Switch with the number keys as often as you like, then say which.</source>
        <translation>X は A か B のどちらかです。数字キーで何度でも切り替えてから、どちらかを答えてください。</translation>
    </message>
    <message>
        <source>Set a comfortable volume. Rate each stretched sound against the reference, switching with the number keys as often as you like.</source>
        <translation>聞きやすい音量にしてください。数字キーで何度でも切り替えながら、ストレッチした各音を基準音と比べて評価してください。</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>試行 %1 / %2</translation>
    </message>
    <message>
        <source>Scores still to give: %1</source>
        <translation>未入力の評点: %1</translation>
    </message>
    <message>
        <source>Your answers are saved as you give them.</source>
        <translation>回答はその都度保存されます。</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>次へ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>完了(&amp;F)</translation>
    </message>
    <message>
        <source>Save the Answers</source>
        <translation>回答を保存</translation>
    </message>
    <message>
        <source>Listening tests</source>
        <translation>試聴テスト</translation>
    </message>
    <message>
        <source>Your latest answers could not be saved.</source>
        <translation>最新の回答を保存できませんでした。</translation>
    </message>
    <message>
        <source>Close and Lose Them</source>
        <translation>破棄して閉じる</translation>
    </message>
    <message>
        <source>Play the reference, and then each sound, to rate it.</source>
        <translation>評価するには、基準音に続いて各音を再生してください。</translation>
    </message>
    <message>
        <source>Play a sound to rate it. Scores still to give: %1</source>
        <translation>再生した音を評価できます。未入力の評点: %1</translation>
    </message>
</context>
<context>
    <name>selebi::TimeRuler</name>
    <message>
        <source>Time ruler</source>
        <translation>タイムルーラー</translation>
    </message>
</context>
<context>
    <name>selebi::TimingPanel</name>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Of the result, as 90.5, 1:30.5 or 250 ms.</source>
        <translation>結果の長さです。90.5、1:30.5、250 ms のように入力します。</translation>
    </message>
    <message>
        <source>Source Tempo</source>
        <translation>ソースのテンポ</translation>
    </message>
    <message>
        <source>In beats per minute. It gives the beat grid; 0 removes that.</source>
        <translation>1 分あたりの拍数です。これでビートグリッドが決まり、0 にするとグリッドがなくなります。</translation>
    </message>
    <message>
        <source>Result Tempo</source>
        <translation>結果のテンポ</translation>
    </message>
    <message>
        <source>In beats per minute. Enter the source&apos;s tempo first.</source>
        <translation>1 分あたりの拍数です。先にソースのテンポを入力してください。</translation>
    </message>
    <message>
        <source>Shifts the pitch and keeps the length. A semitone has 100 cents.</source>
        <translation>長さを保ったままピッチをシフトします。半音は 100 セントです。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>ピッチ</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>半音</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>半音</translation>
    </message>
    <message>
        <source>Cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>ct</source>
        <comment>cents</comment>
        <translation>ct</translation>
    </message>
    <message>
        <source>Keep formants</source>
        <translation>フォルマントを保持</translation>
    </message>
    <message>
        <source>A shifted voice or instrument keeps its character.</source>
        <translation>ピッチをシフトしても、声や楽器の音色を保ちます。</translation>
    </message>
    <message>
        <source>Beats, lines</source>
        <extracomment>Beats per bar, and grid lines per beat. This and the next labels have room for 14 letters.</extracomment>
        <translation>拍数、分割数</translation>
    </message>
    <message>
        <source>Beats per Bar</source>
        <translation>1 小節の拍数</translation>
    </message>
    <message>
        <source>3 for a waltz.</source>
        <translation>ワルツなら 3 です。</translation>
    </message>
    <message>
        <source>Lines per Beat</source>
        <translation>1 拍の分割数</translation>
    </message>
    <message>
        <source>4 gives sixteenth notes, and 3 triplets.</source>
        <translation>4 で 16 分音符、3 で 3 連符になります。</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>最初の小節</translation>
    </message>
    <message>
        <source>First Bar</source>
        <translation>最初の小節</translation>
    </message>
    <message>
        <source>Where the grid starts, in the time of the result.</source>
        <translation>グリッドの開始位置です (結果上の時間)。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>How far Quantise moves an event toward its line.</source>
        <translation>クオンタイズでイベントをグリッド線にどれだけ近づけるかを指定します。</translation>
    </message>
    <message>
        <source>Strength, swing</source>
        <translation>強さ、Swing</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>スウィング</translation>
    </message>
    <message>
        <source>Quantise delays every second line. 100% gives triplets.</source>
        <translation>クオンタイズでグリッド線を 1 本おきに遅らせます。100% で 3 連符になります。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Under 100% is slower, and over 100% is faster.</source>
        <translation>100% 未満で遅く、100% を超えると速くなります。</translation>
    </message>
    <message>
        <source>How many times as long the result is.</source>
        <translation>結果が何倍の長さになるかを表します。</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>テンポ</translation>
    </message>
    <message>
        <source>BPM</source>
        <translation>BPM</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>移調</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
</context>
<context>
    <name>selebi::TimingTools</name>
    <message>
        <source>Import &amp;Labels as Markers…</source>
        <translation>ラベルをマーカーとしてインポート(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Import Time Map…</source>
        <translation>タイムマップをインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Export Time Map…</source>
        <translation>タイムマップをエクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Import Time Map</source>
        <translation>タイムマップをインポート</translation>
    </message>
    <message>
        <source>Time maps</source>
        <translation>タイムマップ</translation>
    </message>
    <message>
        <source>The time map was not imported.</source>
        <translation>タイムマップはインポートされませんでした。</translation>
    </message>
    <message>
        <source>The time map does not say where the recording ends.</source>
        <translation>タイムマップに音源の終端の位置がありません。</translation>
    </message>
    <message>
        <source>The result can keep its length of %1, or the last slope can continue to %2.</source>
        <translation>結果の長さを %1 のままにするか、最後の傾きを %2 まで延長するかを選べます。</translation>
    </message>
    <message>
        <source>Keep the Length</source>
        <translation>長さを保持</translation>
    </message>
    <message>
        <source>Continue the Slope</source>
        <translation>傾きを延長</translation>
    </message>
    <message>
        <source>Import Labels as Markers</source>
        <translation>ラベルをマーカーとしてインポート</translation>
    </message>
    <message>
        <source>Labels and event lists</source>
        <translation>ラベルとイベントリスト</translation>
    </message>
    <message>
        <source>Export Time Map</source>
        <translation>タイムマップをエクスポート</translation>
    </message>
    <message>
        <source>time map</source>
        <translation>タイムマップ</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>何もエクスポートされませんでした。</translation>
    </message>
    <message>
        <source>&amp;Trim to Selection</source>
        <translation>選択範囲にトリム(&amp;T)</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>トリム</translation>
    </message>
    <message>
        <source>&amp;Remove Trim</source>
        <translation>トリムを解除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove Trim</source>
        <translation>トリムを解除</translation>
    </message>
    <message>
        <source>Local speed</source>
        <translation>区間速度</translation>
    </message>
    <message>
        <source>Untrim</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>The time map&apos;s first line, “%1 %2”, was passed over, since the result starts where the recording does. The later lines hold.</source>
        <translation>結果は音源の先頭から始まるため、タイムマップの最初の行「%1 %2」は無視しました。以降の行は適用されています。</translation>
    </message>
</context>
<context>
    <name>selebi::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
</context>
<context>
    <name>selebi::TransportTools</name>
    <message>
        <source>Playhead</source>
        <translation>再生位置</translation>
    </message>
    <message>
        <source>The playhead, in the time of the source</source>
        <translation>再生位置 (ソース上の時間)</translation>
    </message>
    <message>
        <source>Plays every candidate as loud as the original, with the gain shown. Exports are not affected.</source>
        <translation>表示されたゲインで、どの候補も原音と同じラウドネスで再生します。エクスポートには影響しません。</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>再生/一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>Back to the &amp;Start</source>
        <translation>先頭に戻る(&amp;S)</translation>
    </message>
    <message>
        <source>Play Around the &amp;Event</source>
        <translation>イベントの前後を再生(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Loop the Selection</source>
        <translation>選択範囲をループ(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Follow the Playhead</source>
        <translation>再生位置に追従(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Match Loudness</source>
        <translation>ラウドネスを揃える(&amp;M)</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>M&amp;ute</source>
        <translation>ミュート(&amp;U)</translation>
    </message>
    <message>
        <source>Volume: off</source>
        <translation>音量: オフ</translation>
    </message>
    <message>
        <source>Volume: %1 dB</source>
        <translation>音量: %1 dB</translation>
    </message>
    <message>
        <source>Match loudness: %1 dB</source>
        <translation>ラウドネスを揃える: %1 dB</translation>
    </message>
    <message>
        <source>Match loudness</source>
        <translation>ラウドネスを揃える</translation>
    </message>
    <message>
        <source>Bar, beat and line of the playhead</source>
        <translation>再生位置の小節、拍、分割</translation>
    </message>
    <message>
        <source>Metron&amp;ome</source>
        <translation>メトロノーム(&amp;O)</translation>
    </message>
    <message>
        <source>The metronome needs a tempo: type it, or tap it with B.</source>
        <translation>メトロノームにはテンポが必要です。入力するか、B キーでタップしてください。</translation>
    </message>
    <message>
        <source>Nothing can be heard. %1</source>
        <translation>音を再生できません。%1</translation>
    </message>
    <message>
        <source>The playhead, in the time of the result</source>
        <translation>再生位置 (結果の時間)</translation>
    </message>
</context>
<context>
    <name>selebi::ValueControl</name>
    <message>
        <source>Reset %1</source>
        <translation>%1をリセット</translation>
    </message>
    <message>
        <source>At the present factor this does not change the sound.</source>
        <translation>現在の倍率では、この設定は音を変えません。</translation>
    </message>
</context>
<context>
    <name>selebi::ViewCommands</name>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Select &amp;Nothing</source>
        <translation>選択を解除(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Start Selection at Playhead</source>
        <translation>再生位置を選択範囲の始点にする(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;End Selection at Playhead</source>
        <translation>再生位置を選択範囲の終点にする(&amp;E)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>ズームイン(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>ズームアウト(&amp;O)</translation>
    </message>
    <message>
        <source>Show &amp;Everything</source>
        <translation>全体を表示(&amp;W)</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>選択範囲にズーム(&amp;Z)</translation>
    </message>
    <message>
        <source>Zoom to E&amp;vent</source>
        <translation>イベントにズーム(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Logarithmic Frequency</source>
        <translation>対数周波数軸(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;dB Range…</source>
        <translation>dB 範囲(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Channel</source>
        <translation>チャンネル(&amp;C)</translation>
    </message>
    <message>
        <source>Dark &amp;Theme</source>
        <translation>ダークテーマ(&amp;T)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>The language changes the next time Selebi starts.</source>
        <translation>言語は Selebi の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>All Channels</source>
        <translation>すべてのチャンネル</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>チャンネル %1</translation>
    </message>
    <message>
        <source>dB Range</source>
        <translation>dB 範囲</translation>
    </message>
    <message>
        <source>Fill the &amp;Window with This Plot</source>
        <translation>このプロットをウィンドウ全体に表示(&amp;F)</translation>
    </message>
    <message>
        <source>Fre&amp;quencies</source>
        <translation>周波数(&amp;Q)</translation>
    </message>
    <message>
        <source>Zoom &amp;In on Frequencies</source>
        <translation>周波数をズームイン(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out from Frequencies</source>
        <translation>周波数をズームアウト(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Higher Frequencies</source>
        <translation>高い周波数へ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Lower Frequencies</source>
        <translation>低い周波数へ(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;All Frequencies</source>
        <translation>すべての周波数(&amp;A)</translation>
    </message>
    <message>
        <source>Note Na&amp;mes</source>
        <translation>音名(&amp;M)</translation>
    </message>
</context>
<context>
    <name>selebi::WarpEditor</name>
    <message>
        <source>zoom in to see the hits</source>
        <translation>ズームインすると打音が表示されます</translation>
    </message>
    <message>
        <source>hit: drag it, with Ctrl to move it alone</source>
        <translation>打音: ドラッグで移動、Ctrl で単独移動</translation>
    </message>
    <message>
        <source>warp marker</source>
        <translation>ワープマーカー</translation>
    </message>
    <message>
        <source>%1 in the recording</source>
        <translation>音源の %1</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>速度 %1</translation>
    </message>
</context>
<context>
    <name>selebi::WarpEvents</name>
    <message>
        <source>Finding events</source>
        <translation>イベントを検出中</translation>
    </message>
    <message>
        <source>This will be done once all events are found.</source>
        <translation>すべてのイベントの検出が終わってから実行します。</translation>
    </message>
</context>
<context>
    <name>selebi::WaveformLane</name>
    <message>
        <source>detected event</source>
        <translation>検出したイベント</translation>
    </message>
    <message>
        <source>your edit</source>
        <translation>手動で編集</translation>
    </message>
</context>
<context>
    <name>selebi::WelcomePage</name>
    <message>
        <source>Stretch a recording and keep its drums sharp.</source>
        <translation>ドラムの切れはそのままに、音源をストレッチ。</translation>
    </message>
    <message>
        <source>or drop a recording or a project here</source>
        <translation>または、音源やプロジェクトをここにドロップ</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>デモを試す</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
</context>
<context>
    <name>selebi::WindowsLane</name>
    <message>
        <source>below %1</source>
        <translation>%1 未満</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>length</source>
        <translation>窓長</translation>
    </message>
    <message>
        <source>hop (right axis)</source>
        <translation>ホップ (右軸)</translation>
    </message>
    <message>
        <source>unstretched</source>
        <translation>ストレッチなし</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>short</source>
        <translation>短い窓</translation>
    </message>
    <message>
        <source>growing</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>window %1 ms   hop %2 ms</source>
        <translation>窓長 %1 ms   ホップ %2 ms</translation>
    </message>
    <message>
        <source>Window
(ms)</source>
        <translation>窓
(ms)</translation>
    </message>
    <message>
        <source>Hop
(ms)</source>
        <translation>ホップ
(ms)</translation>
    </message>
</context>
<context>
    <name>selebi::Workspace</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>時間(&amp;T)</translation>
    </message>
    <message>
        <source>Eve&amp;nts</source>
        <translation>イベント(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比較(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>試聴(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>E&amp;xport Other</source>
        <translation>その他のエクスポート(&amp;X)</translation>
    </message>
</context>
</TS>
