# Software manuals.
tiff.tiff                   software
etag.etag                   software
autoscaling.mise_echelle    software
health_check.verification_etat software
storage_bucket.bucket_stockage software
service_account.compte_service software
impersonation.emprunt_identite software
field_mask.masque_champ     software
firewall_policy.politique_pare software
instance_group.groupe_instances software
command_line_flag.option_ligne software
work_tree.arbre_travail     software
dir.repertoire              software
auto_completion.completion_automatique software
startup_wizard.assistant_demarrage software
fingerprint_reader.lecteur_empreintes software
child_element.element_fils  software
parent_process.processus_pere software
end_of_stream.fin_flux      software
email_system.systeme_messagerie software
wildcard.caractere_joker    software
curly_brace.accolade        software
primary_color.couleur_primaire software
file_pattern.motif_fichier  software
file_handle.descripteur_fichier software
stack_trace.trace_pile      software
deadlock_detection.detection_interblocage software
backward_compatibility.retrocompatibilite software
drop_down_list.liste_deroulante software
disablement.desactivation   software
enablement.activation       software
eastern_time.heure_est      software
pacific_time.heure_pacifique software
central_time.heure_centre   software
mountain_time.heure_rocheuses software
human_readable.lisible_par  property
read_only.lecture_seule     property
platform_specific.specifique_plateforme property
thread_safe.sur_entre       property
default.valoir_par          event (agent theme)
press_and_hold.button       event (agent theme)
held_down.pressed           property
comprise.count              event (agent theme)
set_to_true.flag            property
set_to_false.flag           property
direct_sunlight.sun         substance
improper_use.misuse         act
apologize_for.letter        formula (theme)
