# The vocabulary of software.
temporary_file.computing    software
hidden_file.computing       software
backup_file.computing       software
swap_file.computing         software
sparse_file.computing       software
audio_file.computing        software
video_file.computing        software
image_file.computing        software
target_directory.computing  software
source_directory.computing  software
destination_folder.computing software
file_chooser.computing      software
color_picker.computing      software
display_manager.computing   software
task_manager.computing      software
password_manager.computing  software
system_monitor.computing    software
image_viewer.computing      software
music_player.computing      software
screen_reader.computing     software
on_screen_keyboard.computing software
ad_blocker.computing        software
virtual_desktop.computing   software
remote_desktop.computing    software
lock_screen.computing       software
home_screen.computing       software
tree_view.computing         software
list_view.computing         software
search_box.computing        software
input_field.computing       software
toggle_button.computing     software
drop_shadow.computing       software
bounding_box.computing      software
pivot_table.computing       software
print_job.computing         software
print_queue.computing       software
logical_volume.computing    software
volume_group.computing      software
boot_sector.computing       software
superblock.computing        software
runlevel.computing          software
user_space.computing        software
runtime_environment.computing software
development_environment.computing software
application_programming_interface.computing software
api.computing               software
toolchain.computing         software
middleware.computing        software
version_control_system.computing software
bug_tracker.computing       software
remote_branch.computing     software
tracking_branch.computing   software
staging_area.computing      software
hunk.computing              software
build_dependency.computing  software
reverse_dependency.computing software
release_candidate.computing software
stored_procedure.computing  software
member_function.computing   software
base_class.computing        software
null_pointer.computing      software
call_stack.computing        software
stack_frame.computing       software
instruction_set.computing   software
key_server.computing        software
routing_table.computing     software
blockchain.computing        software
file_extension.computing    information
mime_type.computing         information
mac_address.computing       information
port_number.computing       information
process_id.computing        information
user_id.computing           information
display_name.computing      information
pin_code.computing          information
qr_code.computing           information
barcode.computing           information
one_time_password.computing information
access_token.computing      information
magic_number.computing      information
bit_field.computing         information
bitmask.computing           information
control_character.computing information
escape_character.computing  information
non_breaking_space.computing information
line_ending.computing       information
code_point.computing        information
ampersand.computing         information
at_sign.computing           information
angle_bracket.computing     information
backtick.computing          information
bulleted_list.computing     information
cross_reference.computing   information
commit_message.computing    information
usage_message.computing     information
debugging_information.computing information
search_result.computing     information
search_term.computing       information
system_requirements.computing information
factory_settings.computing  information
system_settings.computing   information
use_case.computing          information
carbon_copy.computing       information
read_receipt.computing      information
certificate_authority.computing abstract
load_average.computing      abstract
disk_usage.computing        abstract
memory_usage.computing      abstract
block_size.computing        abstract
color_depth.computing       abstract
color_space.computing       abstract
grayscale.computing         abstract
zoom_level.computing        abstract
dark_mode.computing         abstract
sleep_mode.computing        abstract
verbosity.computing         abstract
fallback.computing          abstract
bottleneck.computing        abstract
high_availability.computing abstract
fault_tolerance.computing   abstract
undefined_behavior.computing abstract
software_engineering.computing abstract
reverse_engineering.computing abstract
continuous_integration.computing abstract
natural_language_processing.computing abstract
code_review.computing       act
cross_compilation.computing act
type_conversion.computing   act
pattern_matching.computing  act
binary_search.computing     act
error_handling.computing    act
memory_allocation.computing act
name_resolution.computing   act
port_forwarding.computing   act
single_sign_on.computing    act
merge_conflict.computing    act
fast_forward.computing      act
autosave.computing          act
mail_merge.computing        act
screen_sharing.computing    act
reorder.computing           event (agent theme)
resend.computing            event (agent theme)
rerun.computing             event (agent theme)
ungroup.computing           event (agent theme)
detach.computing            event (agent theme)
dock.computing              event (agent theme)
bookmark.computing_verb     event (agent theme)
mark_as_read.computing      event (agent theme)
move_to_the_trash.computing event (agent theme)
take_a_screenshot.computing event (agent)
go_to_sleep.computing       event (theme)
point.computing             event (theme goal)
conflict.computing          event (theme goal)
prepend.computing           event (agent theme goal)
pad.computing               event (agent theme goal)
cast.computing              event (agent theme goal)
stash.computing             event (agent theme)
prune.computing             event (agent theme)
enqueue.computing           event (agent theme)
defragment.computing        event (agent theme)
resample.computing          event (agent theme)
transcode.computing         event (agent theme)
subdirectory.computing      software
subfolder.computing         software
home_directory.computing    software
home_folder.computing       software
working_directory.computing software
current_directory.computing software
parent_directory.computing  software
root_directory.computing    software
configuration_file.computing software
log_file.computing          software
input_file.computing        software
output_file.computing       software
source_file.computing       software
text_file.computing         software
object_file.computing       software
header_file.computing       software
regular_file.computing      software
lock_file.computing         software
file_descriptor.computing   software
file_manager.computing      software
symbolic_link.computing     software
hard_link.computing         software
hyperlink.computing         software
mount_point.computing       software
inode.computing             software
partition_table.computing   software
disk_image.computing        software
tarball.computing           software
malware.computing           software
spyware.computing           software
ransomware.computing        software
applet.computing            software
plugin.computing            software
shared_library.computing    software
framework.computing         software
toolkit.computing           software
backend.computing           software
frontend.computing          software
daemon.computing            software
child_process.computing     software
parent_process.computing    software
subprocess.computing        software
thread.computing            software
job.computing               software
scheduler.computing         software
terminal_emulator.computing software
subcommand.computing        software
command_prompt.computing    software
pipe.computing              software
named_pipe.computing        software
standard_input.computing    software
standard_output.computing   software
standard_error.computing    software
boot_loader.computing       software
installer.computing         software
source_package.computing    software
binary_package.computing    software
metapackage.computing       software
package_manager.computing   software
security_update.computing   software
bug_fix.computing           software
bug.computing               software
workaround.computing        software
commit.computing            software
working_tree.computing      software
working_copy.computing      software
submodule.computing         software
pull_request.computing      software
merge_request.computing     software
source_code.computing       software
assembler.computing         software
linker.computing            software
debugger.computing          software
parser.computing            software
preprocessor.computing      software
executable.computing        software
binary.computing            software
sandbox.computing           software
emulator.computing          software
workbook.computing          software
slideshow.computing         software
media_player.computing      software
social_media.computing      software
web_server.computing        software
mail_server.computing       software
name_server.computing       software
proxy.computing             software
email_client.computing      software
local_area_network.computing software
wireless_network.computing  software
virtual_private_network.computing software
subnet.computing            software
gateway.computing           software
network_interface.computing software
network_connection.computing software
internet_connection.computing software
access_point.computing      software
inbox.computing             software
outbox.computing            software
desktop_environment.computing software
workspace.computing         software
window_manager.computing    software
pane.computing              software
side_pane.computing         software
submenu.computing           software
context_menu.computing      software
drop_down_list.computing    software
menu_item.computing         software
toolbar.computing           software
title_bar.computing         software
scrollbar.computing         software
sidebar.computing           software
taskbar.computing           software
address_bar.computing       software
search_bar.computing        software
notification_area.computing software
radio_button.computing      software
checkbox.computing          software
text_box.computing          software
tooltip.computing           software
widget.computing            software
clipboard.computing         software
keyboard_shortcut.computing software
keyboard_layout.computing   software
screensaver.computing       software
splash_screen.computing     software
login_screen.computing      software
screenshot.computing        software
user_interface.computing    software
graphical_user_interface.computing software
tree.computing              software
layer.computing             software
style_sheet.computing       software
playlist.computing          software
user_account.computing      software
keyring.computing           software
destructor.computing        software
callback.computing          software
system_call.computing       software
function_call.computing     software
infinite_loop.computing     software
hash_table.computing        software
linked_list.computing       software
data_structure.computing    software
iterator.computing          software
namespace.computing         software
breakpoint.computing        software
entry_point.computing       software
lock.computing              software
semaphore.computing         software
test_suite.computing        software
unit_test.computing         software
neural_network.computing    software
file_type.computing         information
file_format.computing       information
search_path.computing       information
hostname.computing          information
nickname.computing          information
passphrase.computing        information
public_key.computing        information
private_key.computing       information
secret_key.computing        information
subkey.computing            information
key_pair.computing          information
primary_key.computing       information
foreign_key.computing       information
fingerprint.computing       information
digital_signature.computing information
checksum.computing          information
access_right.computing      information
access_control_list.computing information
ip_address.computing        information
email_address.computing     information
url.computing               information
netmask.computing           information
draft.computing             information
page_break.computing        information
newline.computing           information
carriage_return.computing   information
blank_line.computing        information
line_number.computing       information
end_of_file.computing       information
whitespace.computing        information
wildcard.computing          information
escape_sequence.computing   information
backslash.computing         information
double_quote.computing      information
single_quote.computing      information
delimiter.computing         information
separator.computing         information
substring.computing         information
format_string.computing     information
regular_expression.computing information
keyword.computing           information
operand.computing           information
default.computing           information
return_value.computing      information
return_type.computing       information
exit_status.computing       information
exit_code.computing         information
error_code.computing        information
changelog.computing         information
release_notes.computing     information
bug_report.computing        information
backtrace.computing         information
core_dump.computing         information
manual_page.computing       information
user_guide.computing        information
record.computing            information
row.computing               information
request.computing           information
opcode.computing            information
floating_point_number.computing information
boolean.computing           information
literal.computing           information
data_type.computing         information
dataset.computing           information
timestamp.computing         information
encoding.computing          information
placeholder.computing       information
version_number.computing    information
print_preview.computing     information
overview.computing          information
preset.computing            information
whitelist.computing         information
terms_of_service.computing  information
chunk.computing             information
frame.computing             information
symbol_table.computing      information
support.computing           abstract (theme)
lowercase.computing         abstract
uppercase.computing         abstract
font_size.computing         abstract
line_spacing.computing      abstract
indentation.computing       abstract
padding.computing           abstract
background_color.computing  abstract
color_scheme.computing      abstract
aspect_ratio.computing      abstract
frame_rate.computing        abstract
bit_rate.computing          abstract
sample_rate.computing       abstract
refresh_rate.computing      abstract
broadband.computing         abstract
timeout.computing           abstract
uptime.computing            abstract
disk_space.computing        abstract
free_space.computing        abstract
swap_space.computing        abstract
address_space.computing     abstract
shared_memory.computing     abstract
byte_order.computing        abstract
sort_order.computing        abstract
safe_mode.computing         abstract
airplane_mode.computing     abstract
backward_compatibility.computing abstract
version_control.computing   abstract
access_control.computing    abstract
power_management.computing  abstract
information_technology.computing_2 abstract
deep_learning.computing     abstract
cybersecurity.computing     abstract
instant_messaging.computing abstract
input_method.computing      abstract
syntax_error.computing      happening
parse_error.computing       happening
read_error.computing        happening
write_error.computing       happening
i_o_error.computing         happening
runtime_error.computing     happening
fatal_error.computing       happening
segmentation_fault.computing happening
overflow.computing          happening
buffer_overflow.computing   happening
stack_overflow.computing    happening
memory_leak.computing       happening
deadlock.computing          happening
race_condition.computing    happening
mismatch.computing          happening
interrupt.computing         happening
security_hole.computing     happening
data_loss.computing         happening
denial_of_service.computing happening
double_click.computing      happening
keystroke.computing         happening
upload.computing            act
login.computing             act
logout.computing            act
uninstallation.computing    act
initialization.computing    act
two_factor_authentication.computing act
decryption.computing        act
decoding.computing          act
debugging.computing         act
parsing.computing           act
build.computing             act
relocation.computing        act
recursion.computing         act
garbage_collection.computing act
lookup.computing            act
scan.computing              act
binding.computing           act
routing.computing           act
load_balancing.computing    act
caching.computing           act
scrolling.computing         act
antialiasing.computing      act
formatting.computing        act
sorting.computing           act
filtering.computing         act
partitioning.computing      act
streaming.computing         act
browsing.computing          act
autocompletion.computing    act
syntax_highlighting.computing act
spell_checking.computing    act
word_wrap.computing         act
page_setup.computing        act
copy_and_paste.computing    act
file_sharing.computing      act
troubleshooting.computing   act
phishing.computing          act
customization.computing     act
implementation.computing    act
dry_run.computing           act
device.computing            artifact
block_device.computing      artifact
desktop_computer.computing  artifact
workstation.computing       artifact
motherboard.computing       artifact
sound_card.computing        artifact
network_card.computing      artifact
memory_card.computing       artifact
disk.computing              artifact
removable_media.computing   artifact
display.computing           artifact
touchpad.computing          artifact
numeric_keypad.computing    artifact
arrow_key.computing         artifact
modifier_key.computing      artifact
enter_key.computing         artifact
shift_key.computing         artifact
mouse_wheel.computing       artifact
mouse_button.computing      artifact
gamepad.computing           artifact
switch.computing            artifact
serial_port.computing       artifact
power_supply.computing      artifact
superuser.computing         human
system_administrator.computing human
save.computing              event (agent theme goal)
load.computing              event (agent theme)
reload.computing            event (agent theme)
unload.computing            event (agent theme)
download.computing_verb     event (agent theme goal)
upload.computing_verb       event (agent theme goal)
install.computing           event (agent theme)
uninstall.computing         event (agent theme)
reinstall.computing         event (agent theme)
update.computing_verb       event (agent theme)
upgrade.computing_verb      event (agent theme goal)
downgrade.computing         event (agent theme)
reconfigure.computing       event (agent theme)
re_enable.computing         event (agent theme)
set.computing               event (agent theme goal)
unset.computing             event (agent theme)
initialize.computing        event (agent theme)
delete.computing            event (agent theme goal)
discard.computing           event (agent theme)
overwrite.computing         event (agent theme)
override.computing          event (agent theme)
rename.computing            event (agent theme goal)
copy.computing              event (agent theme goal)
paste.computing             event (agent theme goal)
undo.computing              event (agent theme)
redo.computing              event (agent theme)
edit.computing              event (agent theme)
insert.computing            event (agent theme goal)
deselect.computing          event (agent theme)
uncheck.computing           event (agent theme)
highlight.computing         event (agent theme)
click.computing_verb        event (agent theme)
double_click.computing_verb event (agent theme)
right_click.computing_verb  event (agent theme)
press.computing             event (agent theme)
drag.computing              event (agent theme)
zoom_in.computing           event (agent)
type.computing              event (agent theme)
print.computing_output      event (agent theme)
hide.computing              event (agent theme)
view.computing_verb         event (agent theme)
list.computing              event (agent theme)
browse.computing            event (agent theme)
resize.computing            event (agent theme)
unpin.computing             event (agent theme)
indent.computing            event (agent theme)
sort.computing              event (agent theme goal)
quit.computing              event (agent theme)
abort.computing             event (agent theme)
resume.computing            event (agent theme)
retry.computing             event (agent theme)
skip.computing              event (agent theme)
restart.computing           event (agent theme)
boot.computing_verb         event (agent theme)
hang.computing              event (theme)
time_out.computing          event (theme)
log_in.computing            event (agent theme)
log_out.computing           event (agent theme)
connect.computing           event (agent theme)
disconnect.computing        event (agent theme)
reconnect.computing         event (agent theme)
unsubscribe.computing       event (agent theme)
unmount.computing           event (agent theme)
eject.computing             event (agent theme)
restore.computing           event (agent theme)
decompress.computing        event (agent theme)
unpack.computing            event (agent theme)
decrypt.computing           event (agent theme)
authenticate.computing_intransitive event (agent)
recompile.computing         event (agent theme)
specify.computing           event (agent theme)
throw.computing             event (agent theme)
allocate.computing          event (agent theme)
free.computing              event (agent theme)
match.computing_verb        event (theme goal)
inherit.computing           event (agent theme)
instantiate.computing       event (agent theme)
iterate.computing           event (agent theme)
increment.computing         event (agent theme)
decrement.computing         event (agent theme)
concatenate.computing       event (agent theme)
serialize.computing         event (agent theme)
dereference.computing       event (agent theme)
comment_out.computing       event (agent theme)
uncomment.computing         event (agent theme)
convert.computing           event (agent theme goal)
import.computing_verb       event (agent theme goal)
fetch.computing             event (agent theme)
flush.computing             event (agent theme)
log.computing_verb          event (agent theme)
merge.computing_verb        event (agent theme goal)
commit.computing_verb       event (agent theme)
rebase.computing            event (agent theme)
synchronize.computing       event (agent theme goal)
hack.computing              event (agent theme)
emulate.computing           event (agent theme)
write_only.computing        property
read_write.computing        property
write_protected.computing   property
writable.computing          property
unreadable.computing        property
human_readable.computing    property
executable.computing_adj    property
user_defined.computing      property
predefined.computing        property
embedded.computing          property
standalone.computing        property
enabled.computing           property
illegal.computing           property
malformed.computing         property
unrecognized.computing      property
unsupported.computing       property
unhandled.computing         property
unimplemented.computing     property
undefined.computing         property
unspecified.computing       property
uninitialized.computing     property
unterminated.computing      property
unsaved.computing           property
unread.computing            property
unnamed.computing           property
untracked.computing         property
untrusted.computing         property
unmet.computing             property
unreachable.computing       property
deprecated.computing        property
out_of_date.computing       property
out_of_range.computing      property
out_of_memory.computing     property
running.computing           property
in_use.computing            property
conflicting.computing       property
matching.computing          property
mutually_exclusive.computing property
case_insensitive.computing  property
comma_separated.computing   property
uppercase.computing_adj     property
italic.computing            property
alphanumeric.computing      property
numeric.computing           property
hexadecimal.computing       property
octal.computing             property
boolean.computing_adj       property
unsigned.computing          property
floating_point.computing    property
non_empty.computing         property
non_zero.computing          property
multibyte.computing         property
big_endian.computing        property
little_endian.computing     property
printable.computing         property
nested.computing            property
recursive.computing         property
asynchronous.computing      property
synchronous.computing       property
verbose.computing           property
quiet.computing             property
upstream.computing          property
offline.computing           property
secure.computing            property
insecure.computing          property
encrypted.computing         property
self_signed.computing       property
end_to_end.computing        property
peer_to_peer.computing      property
bootable.computing          property
editable.computing          property
configurable.computing      property
customizable.computing      property
resizable.computing         property
clickable.computing         property
downloadable.computing      property
installable.computing       property
scalable.computing          property
full_screen.computing_adj   property
command_line.computing_adj  property
cross_platform.computing    property
object_oriented.computing   property
backward_compatible.computing property
low_level.computing         property
system_wide.computing       property
orphaned.computing          property
lossless.computing          property
lossy.computing             property
ascending.computing         property
descending.computing        property
network.computing_adj       property
software.computing_adj      property
hardware.computing_adj      property
recursively.computing       circumstance
interactively.computing     circumstance
statically.computing        circumstance
asynchronously.computing    circumstance
in_the_foreground.computing circumstance
on_the_fly.computing        circumstance
in_ascending_order.computing circumstance
in_descending_order.computing circumstance
in_reverse_order.computing  circumstance
for_reading.computing       circumstance
for_writing.computing       circumstance
as_root.computing           circumstance
offline.computing_adv       circumstance
at_your_own_risk.computing  circumstance
at_startup.computing        circumstance
at_runtime.computing        circumstance
at_compile_time.computing   circumstance
access_denied.computing     formula
permission_denied.computing formula
out_of_memory.computing_alt formula
not_found.computing         formula
save_as.computing           formula
select_all.computing        formula
see_also.computing          formula
learn_more.computing        formula
all_rights_reserved.computing formula
frequently_asked_questions.computing formula
font.computing              information
maintainer.computing        human
open_source.computing       property
handshake.computing         act
hold_down.computing         event (agent theme)
tap.computing               event (agent theme)
listen.computing            event (agent theme)
remove.computing            event (agent theme goal)
minimize.computing          event (agent theme)
expand.computing            event (agent theme)
terminate.computing         event (agent theme)
shut_down.computing         event (agent theme)
pair.computing              event (agent theme)
build.computing_verb        event (agent theme)
return.computing            event (agent theme)
assign.computing            event (agent theme goal)
map.computing               event (agent theme goal)
forward.computing           event (agent theme goal)
report.computing            event (agent theme)
switch.computing_verb       event (agent theme)
merge.computing             act
trash.computing             software
canvas.computing            software
