# Opinion verbs.
be_important.importer       verb         importer (-:il theme:de+inf|que+subj)
be_necessary.convenir       verb         convenir (-:il theme:de+inf|que+subj) cost=-2/0
be_up.appartenir            verb         appartenir (-:il goal:dat theme:de+inf) cost=8/0 ; revenir:être (-:il goal:dat theme:de+inf)
be_urgent.etre_urgent       verb         être urgent (-:il theme:de+inf|que+subj) cost=8/0
be_worth_mentioning.convenir_mentionner verb         convenir de mentionner (-:il theme:que) cost=8/0
be_worth_remembering.etre_bon verb         être bon de rappeler (-:il theme:que)
be_to_be_hoped.etre_esperer verb         être à espérer (-:il theme:que) ; rester à espérer (-:il theme:que)
be_to_be_feared.etre_craindre verb         être à craindre (-:il theme:que+subj)
be_likely.y_avoir           verb         avoir fort à parier:y (-:il theme:que) ; avoir de fortes chances:y (-:il theme:que+subj)
be_unlikely.y_avoir         verb         avoir peu de chances:y (-:il theme:que+subj)
be_clear.ressortir_clairement verb         ressortir clairement:être (-:il theme:que)
follow.ensuivre             verb         ensuivre:se (-:il theme:que) cost=8/0 ; découler:en (-:il theme:que)
be_enough.suffire_2         verb         suffire (-:il theme:de+inf|que+subj|de)
be_out_of_the_question.etre_hors verb         être hors de question (-:il theme:de+inf|que+subj)
be_a_fact.etre_acquis       verb         être acquis (-:il theme:que)
come_as_no_surprise.etre_peu verb         être peu surprenant (-:il theme:que+subj)
make_sense.etre_logique     verb         être logique (-:il theme:de+inf) cost=8/0
be_all_very_well.etre_bien  verb         être bien beau (-:il theme:de+inf)
stand_to_gain.avoir_tout    verb         avoir tout à gagner (agent theme:de?)
stand_to_lose.risquer_perdre verb         risquer de perdre (agent theme)
report.rendre_compte        verb         rendre compte (agent theme:de) cost=8/0
comment.commenter           verb         commenter (agent theme) cost=8/0
reflect.reflechir           verb         réfléchir (agent theme:à) cost=8/0
call.appeler                verb         appeler (agent goal theme:à+inf)
agree.accorder              verb         accorder:se (agent theme:sur) cost=8/0
agree.accorder_dire         verb         accorder à dire:se (agent theme:que) ; accorder pour dire:se (agent theme:que) ; être d'accord pour dire (agent theme:que) ; accorder à reconnaître:se (agent theme:que)
sit.sieger                  verb         siéger (agent theme:à|dans)
deny.refuser_2              verb         refuser (agent goal:dat theme)
understand.croire_savoir    verb         croire savoir (agent theme:que)
mean.entendre               verb         entendre (agent theme goal:par)
intend.entendre             verb         entendre (agent theme:inf)
be_keen.avoir_coeur         verb         avoir à cœur (agent theme:de+inf)
die.eteindre_2              verb         éteindre:se (agent)
urge.prier_instamment       verb         prier instamment (agent goal theme:de+inf) ; demander instamment (agent goal:dat theme:de+inf)
look.pencher                verb         pencher:se (agent theme:sur)
come_out_in_favor.prononcer_faveur verb         prononcer en faveur:se (agent theme:de)
argue_in_favor.plaider_faveur verb         plaider en faveur (agent theme:de)
have.disposer_2             verb         disposer (agent theme:de)
cause.etre_cause            verb         être la cause (agent theme:de)
expose.faire_courir         verb         faire courir (agent goal:dat theme)
be_subject.faire_objet      verb         faire l'objet (agent theme:de) cost=8/0
be_investigated.faire_objet verb         faire l'objet d'une enquête (agent) cost=8/0
be_debated.faire_objet      verb         faire l'objet d'un débat (agent)
be_criticized.faire_objet   verb         faire l'objet de critiques (agent)
be_prosecuted.faire_objet   verb         faire l'objet de poursuites (agent)
be_negotiated.faire_objet   verb         faire l'objet de négociations (agent)
be_discussed.faire_objet    verb         faire l'objet de discussions (agent)
be_agreed.faire_objet       verb         faire l'objet d'un accord (agent)
receive_special_attention.faire_objet verb         faire l'objet d'une attention particulière (agent)
be_the_responsibility.relever_responsabilite verb         relever de la responsabilité (agent theme:de) ; relever de la compétence (agent theme:de) ; être du ressort (agent theme:de)
be_important.revetir_importance verb         revêtir une importance (agent theme:pour?) ; revêtir de l'importance (agent theme:pour?)
be_of_great_importance.revetir_grande verb         revêtir une grande importance (agent theme:pour?)
be_of_particular_importance.revetir_importance verb         revêtir une importance particulière (agent theme:pour?)
be_vital.revetir_importance verb         revêtir une importance capitale (agent theme:pour?) ; revêtir une importance vitale (agent theme:pour?)
attach_great_importance.accorder_grande verb         accorder une grande importance (agent theme:à) ; attacher une grande importance (agent theme:à)
pay_particular_attention.accorder_attention verb         accorder une attention particulière (agent theme:à) cost=8/0 ; prêter une attention particulière (agent theme:à) ; porter une attention particulière (agent theme:à)
pay_more_attention.accorder_plus verb         accorder plus d'attention (agent theme:à) ; accorder davantage d'attention (agent theme:à)
pay_close_attention.preter_grande verb         prêter une grande attention (agent theme:à)
take_note.prendre_bonne     verb         prendre bonne note (agent theme:de|que)
welcome.reserver_bon        verb         réserver un bon accueil (agent theme:à) ; accueillir avec satisfaction (agent theme) ; voir d'un bon œil (agent theme)
take_a_dim_view.voir_mauvais verb         voir d'un mauvais œil (agent theme)
show.faire_montre           verb         faire montre (agent theme:de)
echo.faire_echo             verb         faire l'écho:se (agent theme:de)
discredit.jeter_discredit   verb         jeter le discrédit (agent theme:sur)
make_up_one_s_own_mind.faire_sa verb         faire sa~ propre opinion:se (agent) ; faire une opinion:se (agent)
go_out_of_business.mettre_cle verb         mettre la clé sous la porte (agent) ; mettre la clef sous la porte (agent)
prove_effective.prouver_son verb         prouver son~ efficacité (agent) ; faire la preuve de son~ efficacité (agent)
give_birth.donner_jour      verb         donner le jour (agent theme:à)
become_convinced.acquerir_conviction verb         acquérir la conviction (agent theme:que)
close_the_case.classer_affaire verb         classer l'affaire (agent)
move_in_the_right_direction.aller_dans verb         aller dans le bon sens (agent) ; aller dans la bonne direction (agent)
move_things_forward.faire_avancer verb         faire avancer les choses (agent) ; faire bouger les choses (agent)
clarify_matters.clarifier_choses verb         clarifier les choses (agent)
set_the_record_straight.mettre_choses verb         mettre les choses au point (agent) cost=8/0 ; rétablir la vérité (agent)
have_a_long_way_to_go.avoir_encore verb         avoir encore beaucoup de chemin à parcourir (agent) ; avoir un long chemin à parcourir (agent)
come_a_long_way.parcourir_long verb         parcourir un long chemin (agent) cost=8/0 ; faire du chemin (agent)
plug_a_gap.combler_lacune   verb         combler une lacune (agent) cost=8/0
make_a_start.commencer      verb         commencer (agent theme:np|à+inf) cost=8/0
call_into_question.remettre_question verb         remettre en question (agent theme) cost=8/0
set_in_motion.mettre_marche verb         mettre en marche (agent theme) cost=8/0 ; mettre en branle (agent theme)
put_right.corriger          verb         corriger (agent theme) cost=8/0
put_on_hold.mettre_suspens  verb         mettre en suspens (agent theme) ; mettre entre parenthèses (agent theme)
put_to_good_use.mettre_profit verb         mettre à profit (agent theme) cost=8/0 ; faire bon usage (agent theme:de)
put_to_the_vote.mettre_aux  verb         mettre aux voix (agent theme) cost=8/0 ; soumettre au vote (agent theme)
put_on_the_table.mettre_sur verb         mettre sur la table (agent theme)
put_on_the_agenda.inscrire_ordre verb         inscrire à l'ordre du jour (agent theme) ; mettre à l'ordre du jour (agent theme)
put_back_on_track.remettre_sur verb         remettre sur les rails (agent theme)
put_in_order.mettre_ordre   verb         mettre de l'ordre (agent theme:dans) cost=8/0 ; remettre de l'ordre (agent theme:dans)
put_one_s_own_house_in_order.balayer_devant verb         balayer devant sa~ porte (agent)
put_under_pressure.mettre_sous verb         mettre sous pression (agent theme)
put_under_strain.mettre_rude verb         mettre à rude épreuve (agent theme) cost=8/0
put_first.faire_passer      verb         faire passer en premier (agent theme)
put_the_brakes.donner_coup  verb         donner un coup de frein (agent theme:à)
put_the_finishing_touches.mettre_derniere verb         mettre la dernière main (agent theme:à)
put_all_one_s_eggs_in_one_basket.mettre_tous verb         mettre tous ses~ œufs dans le même panier (agent)
bring_to_justice.traduire_justice verb         traduire en justice (agent theme) cost=8/0 ; traduire devant la justice (agent theme)
bring_to_an_end.mettre_fin  verb         mettre fin (agent theme:à) cost=1.5/0
bring_to_a_halt.paralyser_2 verb         paralyser (agent theme) cost=8/0
bring_under_control.maitriser verb         maîtriser (agent theme) cost=8/0
bring_to_power.porter_pouvoir verb         porter au pouvoir (agent theme)
bring_into_play.mettre_jeu  verb         mettre en jeu (agent theme) ; faire entrer en jeu (agent theme)
bring_into_disrepute.discrediter verb         discréditer (agent theme) cost=8/0
bring_to_fruition.mener_bien verb         mener à bien (agent theme) cost=8/0
bring_to_the_attention.porter_attention verb         porter à l'attention (agent theme goal:de) ; porter à la connaissance (agent theme goal:de)
bring_pressure_to_bear.faire_pression verb         faire pression (agent theme:sur?) cost=8/0
come_to_light.etre_revele   verb         être révélé[agr=ms] (agent) cost=8/0 ; être révélée[agr=fs] (agent) cost=8/0 ; être révélés[agr=mp] (agent) cost=8/0 ; être révélées[agr=fp] (agent) cost=8/0 ; éclater au grand jour (agent)
come_to_power.arriver_pouvoir verb         arriver au pouvoir:être (agent) cost=8/0 ; parvenir au pouvoir:être (agent)
come_to_a_head.atteindre_son verb         atteindre son~ paroxysme (agent)
come_to_a_halt.arreter      verb         arrêter:se (agent) cost=8/0
come_to_nothing.rester_sans verb         rester sans suite:être (agent) cost=8/0 ; faire long feu (agent)
come_to_the_rescue.venir_rescousse_2 verb         venir à la rescousse:être (agent theme:de?) cost=8/0 ; voler au secours (agent theme:de?)
come_to_the_conclusion.arriver_conclusion verb         arriver à la conclusion:être (agent theme:que) cost=8/0 ; conclure:en (agent theme:que)
come_under_fire.etre_sous   verb         être sous le feu des critiques (agent theme:pour?) cost=8/0
come_under_scrutiny.faire_objet verb         faire l'objet d'un examen attentif (agent)
come_at_a_price.avoir_prix  verb         avoir un prix (agent) ; avoir un coût (agent)
come_as_a_shock.etre_choc   verb         être un choc (agent)
come_of_age.atteindre_majorite verb         atteindre la majorité (agent) cost=8/0 ; arriver à maturité:être (agent)
come_full_circle.boucler_boucle verb         boucler la boucle (agent)
come_at_the_right_time.arriver_point verb         arriver à point nommé:être (agent) ; tomber à point nommé:être (agent) ; tomber à pic:être (agent)
hold_to_account.demander_comptes verb         demander des comptes (agent theme:dat) cost=8/0
be_held_accountable.rendre_comptes verb         rendre des comptes (agent theme:pour?)
hold_in_check.contenir      verb         contenir (agent theme) cost=8/0
hold_at_bay.tenir_distance  verb         tenir à distance (agent theme) cost=8/0 ; tenir en respect (agent theme)
hold_sway.dominer           verb         dominer (agent) cost=8/0
hold_one_s_ground.tenir_bon verb         tenir bon (agent) cost=8/0 ; camper sur ses~ positions (agent)
hold_the_key.detenir_cle    verb         détenir la clé (agent theme:de)
keep_one_s_distance.garder_ses verb         garder ses~ distances (agent theme:avec?)
keep_afloat.maintenir_flot  verb         maintenir à flot (agent theme)
keep_in_suspense.tenir_haleine verb         tenir en haleine (agent theme) cost=8/0
keep_secret.garder_secret   verb         garder secret (agent theme) cost=8/0
keep_a_close_eye.surveiller_pres verb         surveiller de près (agent theme)
take_for_granted.tenir_pour verb         tenir pour acquis (agent theme:np|que) ; considérer comme acquis (agent theme:np|que)
take_by_surprise.prendre_par verb         prendre par surprise (agent theme) cost=8/0
catch_off_guard.prendre_depourvu verb         prendre au dépourvu (agent theme) cost=8/0
take_at_face_value.prendre_pour verb         prendre pour argent comptant (agent theme)
take_in_hand.prendre_main   verb         prendre en main (agent theme) cost=8/0
take_a_toll.peser_lourdement verb         peser lourdement (agent theme:sur?)
pay_a_heavy_price.payer_lourd verb         payer un lourd tribut (agent theme:à?) ; payer le prix fort (agent theme:pour?)
pay_lip_service.soutenir_bout verb         soutenir du bout des lèvres (agent theme)
pay_dividends.porter_ses    verb         porter ses~ fruits (agent) cost=8/0
foot_the_bill.payer_facture verb         payer la facture (agent) cost=8/0 ; régler la note (agent)
take_a_stand.prendre_position verb         prendre position (agent theme:sur?) cost=8/0
take_stock.faire_point      verb         faire le point (agent theme:sur?) cost=8/0 ; dresser un bilan (agent theme:de?)
take_the_helm.prendre_renes verb         prendre les rênes (agent theme:de?) cost=8/0 ; prendre les commandes (agent theme:de?)
take_to_the_streets.descendre_dans verb         descendre dans la rue:être (agent) cost=8/0 ; descendre dans les rues:être (agent) ; battre le pavé (agent)
lay_down_one_s_arms.deposer_armes verb         déposer les armes (agent) cost=8/0
take_shape.prendre_forme    verb         prendre forme (agent) cost=8/0 ; prendre corps (agent)
take_precedence.primer      verb         primer (agent theme:sur) cost=8/0 ; prendre le pas (agent theme:sur)
take_a_back_seat.passer_second verb         passer au second plan:être (agent)
take_a_hard_line.adopter_ligne verb         adopter une ligne dure (agent theme:sur?)
take_credit.attribuer_merite verb         attribuer le mérite:se (agent theme:de)
take_one_s_own_life.mettre_fin verb         mettre fin à ses~ jours (agent) ; donner la mort:se (agent)
take_aim.prendre            verb         prendre:se:en (agent theme:à) cost=8/0
take_pains.prendre_soin     verb         prendre soin (agent theme:de+inf)
take_the_trouble.prendre_peine verb         prendre la peine (agent theme:de+inf) cost=8/0 ; donner la peine:se (agent theme:de+inf)
take_the_form.prendre_forme verb         prendre la forme (agent theme:de) cost=8/0 ; revêtir la forme (agent theme:de)
take_responsibility.prendre_ses verb         prendre ses~ responsabilités (agent) cost=8/0 ; assumer ses~ responsabilités (agent)
take_an_active_part.prendre_part verb         prendre une part active (agent theme:à)
give_the_floor.donner_parole verb         donner la parole (agent theme:dat) cost=8/0 ; céder la parole (agent theme:dat)
make_clear.indiquer_clairement verb         indiquer clairement (agent theme:que|wh) ; faire clairement savoir (agent theme:que|wh)
make_it_possible.permettre  verb         permettre (agent theme:de+inf)
make_it_easier.permettre_plus verb         permettre plus facilement (agent theme:de+inf)
make_the_point.faire_valoir verb         faire valoir (agent theme:que) cost=8/0
make_the_case.plaider       verb         plaider (agent theme:pour) cost=8/0
make_matters_worse.aggraver_situation verb         aggraver la situation (agent) ; empirer les choses (agent)
make_headway.progresser     verb         progresser (agent) cost=8/0
make_way.ceder_place        verb         céder la place (agent theme:à) cost=8/0 ; laisser place (agent theme:à)
make_ends_meet.joindre_deux verb         joindre les deux bouts (agent) cost=8/0 ; boucler les fins de mois (agent)
make_good.honorer           verb         honorer (agent theme) cost=8/0
make_full_use.exploiter_pleinement verb         exploiter pleinement (agent theme) ; tirer pleinement parti (agent theme:de)
make_no_secret.faire_peu    verb         faire peu de mystère (agent theme:de)
do_one_s_utmost.faire_tout  verb         faire tout son~ possible (agent theme:pour+inf?) cost=8/0 ; faire tout ce qui est en son~ pouvoir (agent theme:pour+inf?)
make_efforts.deployer_efforts verb         déployer des efforts (agent theme:pour+inf?) ; consentir des efforts (agent theme:pour+inf?) ; fournir des efforts (agent theme:pour+inf?)
make_progress.accomplir_progres verb         accomplir des progrès (agent) ; réaliser des progrès (agent) ; enregistrer des progrès (agent)
make_a_comeback.faire_son   verb         faire son~ retour (agent) cost=8/0 ; faire un retour en force (agent) ; revenir en force:être (agent)
make_one_s_mark.laisser_son verb         laisser son~ empreinte (agent) cost=8/0 ; imprimer sa~ marque (agent)
make_a_u_turn.faire_volte   verb         faire volte-face (agent) cost=8/0
make_life_difficult.compliquer_vie verb         compliquer la vie (agent theme:dat)
make_life_easier.faciliter_vie verb         faciliter la vie (agent theme:dat)
make_common_cause.faire_cause verb         faire cause commune (agent theme:avec?)
give_cause_for_concern.etre_preoccupant verb         être préoccupant[agr=ms] (agent) cost=8/0 ; être préoccupante[agr=fs] (agent) cost=8/0 ; être préoccupants[agr=mp] (agent) cost=8/0 ; être préoccupantes[agr=fp] (agent) cost=8/0 ; susciter l'inquiétude (agent)
give_free_rein.donner_libre verb         donner libre cours (agent theme:à) cost=8/0 ; laisser libre cours (agent theme:à)
give_the_green_light.donner_feu verb         donner le feu vert (agent theme:à?) cost=8/0 ; donner son~ aval (agent theme:à?)
give_priority.donner_priorite verb         donner la priorité (agent theme:à) cost=8/0 ; accorder la priorité (agent theme:à)
give_credence.accrediter    verb         accréditer (agent theme) cost=8/0 ; donner du crédit (agent theme:à)
give_pause.donner_reflechir verb         donner à réfléchir (agent) ; faire réfléchir (agent)
give_new_impetus.donner_nouvel verb         donner un nouvel élan (agent theme:à) ; donner une nouvelle impulsion (agent theme:à)
breathe_new_life.donner_nouveau verb         donner un nouveau souffle (agent theme:à) ; redonner vie (agent theme:à)
gain_momentum.prendre_ampleur verb         prendre de l'ampleur (agent) cost=8/0 ; monter en puissance:être (agent)
lose_momentum.essouffler_2  verb         essouffler:se (agent) cost=8/0
gain_the_upper_hand.prendre_dessus verb         prendre le dessus (agent) cost=8/0 ; prendre l'ascendant (agent)
turn_the_page.tourner_page  verb         tourner la page (agent theme:de?)
turn_the_tables.renverser_situation verb         renverser la situation (agent)
turn_the_clock_back.revenir_arriere verb         revenir en arrière:être (agent) cost=8/0
fall_on_deaf_ears.rester_lettre verb         rester lettre morte:être (agent) cost=8/0
fall_short.etre_deca        verb         être en deçà (agent theme:de) cost=8/0 ; rester en deçà:être (agent theme:de)
fall_victim.etre_victime    verb         être victime[agr=ms|fs] (agent theme:de) cost=8/0 ; être victimes[agr=mp|fp] (agent theme:de) cost=8/0 ; être la proie (agent theme:de)
fall_out_of_favor.tomber_disgrace_2 verb         tomber en disgrâce:être (agent) cost=8/0
fall_into_oblivion.tomber_dans verb         tomber dans l'oubli:être (agent) cost=8/0 ; sombrer dans l'oubli (agent)
fall_into_line.rentrer_dans verb         rentrer dans le rang:être (agent) cost=8/0
fall_due.arriver_echeance   verb         arriver à échéance:être (agent) cost=8/0 ; venir à échéance:être (agent)
go_unanswered.rester_sans   verb         rester sans réponse:être (agent)
go_on_the_offensive.passer_offensive verb         passer à l'offensive:être (agent)
go_viral.devenir_viral      verb         devenir viral:être[agr=ms] (agent) cost=8/0 ; devenir virale:être[agr=fs] (agent) cost=8/0 ; devenir viraux:être[agr=mp] (agent) cost=8/0 ; devenir virales:être[agr=fp] (agent) cost=8/0 ; faire le buzz (agent)
go_so_far_as.aller_jusqu    verb         aller jusqu'à:être (agent theme:inf) cost=8/0
go_a_step_further.aller_plus verb         aller plus loin:être (agent) cost=8/0
go_from_bad_to_worse.aller_mal verb         aller de mal en pis:être (agent)
go_into_hiding.entrer_dans  verb         entrer dans la clandestinité:être (agent) cost=8/0
go_into_detail.entrer_dans  verb         entrer dans les détails:être (agent) cost=8/0 ; entrer dans le détail:être (agent)
go_down_in_history.rester_dans verb         rester dans l'histoire:être (agent) ; rester dans les annales:être (agent)
go_against_the_grain.aller_contre verb         aller à contre-courant:être (agent)
run_counter.aller_encontre  verb         aller à l'encontre:être (agent theme:de) cost=8/0
run_deep.etre_profond       verb         être profond[agr=ms] (theme) cost=never/0 ; être profonde[agr=fs] (theme) ; être profonds[agr=mp] (theme) ; être profondes[agr=fp] (theme)
run_rampant.sevir           verb         sévir (agent) cost=8/0
run_its_course.suivre_son   verb         suivre son cours (agent) cost=8/0
run_out_of_time.manquer_temps verb         manquer de temps (agent)
run_a_deficit.enregistrer_deficit verb         enregistrer un déficit (agent)
run_a_surplus.degager_excedent verb         dégager un excédent (agent)
run_for_president.presenter_presidence verb         présenter à la présidence:se (agent) cost=8/0 ; briguer la présidence (agent)
run_for_office.presenter_aux verb         présenter aux élections:se (agent) cost=8/0
run_for_re_election.briguer_nouveau verb         briguer un nouveau mandat (agent)
get_out_of_hand.echapper_tout verb         échapper à tout contrôle (agent)
get_one_s_way.obtenir_gain  verb         obtenir gain de cause (agent) cost=8/0 ; arriver à ses~ fins:être (agent) ; parvenir à ses~ fins:être (agent)
get_to_the_bottom.faire_toute verb         faire toute la lumière (agent theme:sur)
get_down_to_work.mettre_travail verb         mettre au travail:se (agent) cost=8/0 ; mettre à l'ouvrage:se (agent)
stand_in_the_way.faire_obstacle verb         faire obstacle (agent theme:à) cost=8/0 ; faire barrage (agent theme:à)
stand_the_test_of_time.resister_epreuve verb         résister à l'épreuve du temps (agent)
set_the_stage.preparer_terrain verb         préparer le terrain (agent theme:pour) cost=8/0
set_the_bar_high.placer_barre verb         placer la barre haut (agent)
raise_the_bar.relever_barre verb         relever la barre (agent)
raise_the_stakes.faire_monter verb         faire monter les enchères (agent) cost=8/0
raise_the_specter.agiter_spectre verb         agiter le spectre (agent theme:de) ; brandir le spectre (agent theme:de)
raise_fears.faire_craindre  verb         faire craindre (agent theme:np|que+subj)
set_one_s_sights.jeter_son  verb         jeter son~ dévolu (agent theme:sur)
pave_the_way.ouvrir_voie    verb         ouvrir la voie (agent theme:à) cost=8/0
lay_the_foundations.jeter_bases verb         jeter les bases (agent theme:de) cost=8/0 ; poser les bases (agent theme:de) ; poser les jalons (agent theme:de)
lay_bare.mettre_nu          verb         mettre à nu (agent theme)
play_into_the_hands.faire_jeu verb         faire le jeu (agent theme:de)
play_for_time.jouer_montre  verb         jouer la montre (agent)
play_by_the_rules.respecter_regles verb         respecter les règles du jeu (agent)
play_it_safe.jouer_prudence verb         jouer la prudence (agent) ; jouer la carte de la prudence (agent)
play_second_fiddle.jouer_seconds verb         jouer les seconds rôles (agent)
play_host.accueillir        verb         accueillir (agent theme) cost=8/0
wreak_havoc.faire_ravages   verb         faire des ravages (agent theme:dans?) cost=8/0 ; semer le chaos (agent theme:dans?)
draw_to_a_close.toucher_sa  verb         toucher à sa~ fin (agent) cost=8/0
draw_lessons.tirer_lecons   verb         tirer les leçons (agent theme:de?) cost=8/0
cast_doubt.mettre_doute     verb         mettre en doute (agent theme) cost=8/0 ; semer le doute (agent theme:sur)
sound_the_death_knell.sonner_glas verb         sonner le glas (agent theme:de)
ring_hollow.sonner_creux    verb         sonner creux (agent)
loom_large.occuper_place    verb         occuper une place importante (agent)
change_the_game.changer_donne_2 verb         changer la donne (agent) cost=8/0
change_course.changer_cap   verb         changer de cap (agent) cost=8/0 ; changer son~ fusil d'épaule (agent)
stay_the_course.maintenir_cap verb         maintenir le cap (agent) ; garder le cap (agent)
stay_afloat.rester_flot     verb         rester à flot:être (agent) ; maintenir à flot:se (agent)
follow_in_the_footsteps.suivre_traces verb         suivre les traces (agent theme:de) cost=8/0 ; marcher sur les traces (agent theme:de) ; emboîter le pas (agent theme:dat)
break_the_deadlock.sortir_impasse verb         sortir de l'impasse:être (agent)
break_ranks.desolidariser   verb         désolidariser:se (agent)
drag_one_s_feet.trainer_pieds verb         traîner les pieds (agent) cost=8/0
tighten_one_s_belt.serrer_ceinture verb         serrer la ceinture:se (agent)
roll_up_one_s_sleeves.retrousser_ses verb         retrousser ses~ manches (agent) ; retrousser les manches:se (agent)
flex_one_s_muscles.montrer_ses verb         montrer ses~ muscles (agent)
bury_one_s_head_in_the_sand.faire_autruche verb         faire l'autruche (agent) ; voiler la face:se (agent) ; pratiquer la politique de l'autruche (agent)
shoot_oneself_in_the_foot.tirer_balle verb         tirer une balle dans le pied:se (agent)
wash_one_s_hands.laver_mains verb         laver les mains:se (agent theme:de)
add_fuel_to_the_fire.jeter_huile verb         jeter de l'huile sur le feu (agent) cost=8/0 ; mettre de l'huile sur le feu (agent)
throw_one_s_weight.apporter_tout verb         apporter tout son~ soutien (agent theme:à)
pull_the_plug.mettre_terme  verb         mettre un terme (agent theme:à) cost=8/0
pull_out_all_the_stops.mettre_bouchees verb         mettre les bouchées doubles (agent) cost=8/0 ; mettre le paquet (agent)
pass_the_buck.renvoyer_balle verb         renvoyer la balle:se (agent)
miss_the_boat.rater_coche   verb         rater le coche (agent) cost=8/0 ; manquer le coche (agent)
beg_the_question.soulever_question verb         soulever la question (agent theme:de|wh)
speak_with_one_voice.parler_seule verb         parler d'une seule voix (agent) ; parler d'une même voix (agent)
speak_for_oneself.parler_soi verb         parler de soi-même (agent) cost=8/0
have_an_interest.avoir_interet verb         avoir intérêt (agent theme:à|à+inf)
have_every_reason.avoir_toutes verb         avoir toutes les raisons (agent theme:de+inf) ; avoir tout lieu (agent theme:de+inf)
have_good_reason.avoir_bonnes verb         avoir de bonnes raisons (agent theme:de+inf)
have_a_hard_time.avoir_mal  verb         avoir du mal (agent theme:à+inf) cost=8/0 ; éprouver des difficultés (agent theme:à+inf)
have_the_wind_in_one_s_sails.avoir_vent verb         avoir le vent en poupe (agent) cost=8/0
aim.avoir_pour              verb         avoir pour but (agent theme:de+inf) cost=8/0 ; avoir pour objet (agent theme:de+inf) ; avoir vocation (agent theme:à+inf)
be_tasked.avoir_pour        verb         avoir pour mission (agent theme:de+inf) cost=8/0 ; avoir pour tâche (agent theme:de+inf)
have_a_bearing.avoir_incidence verb         avoir une incidence (agent theme:sur) cost=8/0
have_much_in_common.avoir_beaucoup verb         avoir beaucoup en commun (agent theme:avec?)
do_more_harm_than_good.faire_plus verb         faire plus de mal que de bien (agent)
do_well.faire_bien          verb         faire bien (agent theme:de+inf)
do_one_s_part.faire_sa      verb         faire sa~ part (agent)
leave_much_to_be_desired.laisser_beaucoup verb         laisser beaucoup à désirer (agent)
bode_well.etre_bon          verb         être de bon augure (agent theme:pour?) cost=8/0
live_beyond_one_s_means.vivre_dessus verb         vivre au-dessus de ses~ moyens (agent)
live_up.etre_hauteur        verb         être à la hauteur (agent theme:de) cost=8/0 ; montrer à la hauteur:se (agent theme:de)
weather_the_storm.resister_tempete verb         résister à la tempête (agent)
square_the_circle.resoudre_quadrature verb         résoudre la quadrature du cercle (agent)
level_the_playing_field.uniformiser_regles verb         uniformiser les règles du jeu (agent)
muddy_the_waters.brouiller_pistes verb         brouiller les pistes (agent) ; brouiller les cartes (agent)
test_the_waters.tater_terrain verb         tâter le terrain (agent)
reap_the_benefits.recolter_fruits verb         récolter les fruits (agent theme:de?)
sow_the_seeds.semer_graines verb         semer les graines (agent theme:de)
nip_in_the_bud.tuer_dans    verb         tuer dans l'œuf (agent theme) ; étouffer dans l'œuf (agent theme)
sweep_under_the_carpet.passer_sous verb         passer sous silence (agent theme) cost=8/0
hit_hard.frapper_plein      verb         frapper de plein fouet (agent theme) ; toucher de plein fouet (agent theme)
strike_a_chord.trouver_echo verb         trouver un écho (agent theme:chez?) cost=8/0
bear_the_hallmarks.porter_marque verb         porter la marque (agent theme:de)
join_forces.unir_ses        verb         unir ses~ forces (agent theme:avec?) cost=8/0 ; unir ses~ efforts (agent theme:avec?)
mark_time.faire_surplace    verb         faire du surplace (agent)
catch_up.rattraper_son      verb         rattraper son~ retard (agent) cost=8/0 ; combler son~ retard (agent)
undermine.mettre_mal        verb         mettre à mal (agent theme) cost=8/0 ; battre en brèche (agent theme)
be_unanimously_approved.faire_unanimite verb         faire l'unanimité (agent) cost=8/0
cause_a_stir.faire_grand    verb         faire grand bruit (agent) cost=8/0 ; faire couler beaucoup d'encre (agent)
cause_controversy.faire_polemique verb         faire polémique (agent) cost=8/0 ; créer la polémique (agent)
be_commonplace.etre_monnaie verb         être monnaie courante (agent)
be_in_the_spotlight.etre_sous verb         être sous les projecteurs (agent) ; être sous le feu des projecteurs (agent)
be_at_odds.etre_desaccord   verb         être en désaccord (agent theme:avec?) cost=8/0 ; être en porte-à-faux (agent theme:avec?)
be_in_a_position.etre_position_2 verb         être en position (agent theme:de+inf) cost=8/0 ; être en état (agent theme:de+inf)
be_on_the_verge.etre_passe  verb         être en passe (agent theme:de+inf) cost=8/0
be_grappling.etre_aux       verb         être aux prises (agent theme:avec) cost=8/0
be_here_to_stay.etre_pour   verb         être là pour durer (agent)
be_long_overdue.faire_attendre verb         faire attendre depuis longtemps:se (agent)
be_bound.aller_forcement    verb         aller forcément (agent theme:inf)
be_authoritative.faire_autorite_2 verb         faire autorité (agent) cost=8/0
be_an_exception.faire_exception_2 verb         faire exception (agent) cost=8/0
be_the_talk_of_the_town.faire_parler verb         faire parler de soi (agent)
be_successful.etre_couronne verb         être couronné de succès[agr=ms] (agent) ; être couronnée de succès[agr=fs] (agent) ; être couronnés de succès[agr=mp] (agent) ; être couronnées de succès[agr=fp] (agent)
be_doomed_to_failure.etre_voue verb         être voué à l'échec[agr=ms] (agent) ; être vouée à l'échec[agr=fs] (agent) ; être voués à l'échec[agr=mp] (agent) ; être vouées à l'échec[agr=fp] (agent)
be_familiar.connaitre_bien  verb         connaître bien (agent theme) cost=8/0
reverse_the_trend.inverser_tendance verb         inverser la tendance (agent) ; renverser la vapeur (agent)
be_expected.forecast        verb         devoir (agent theme:inf) cost=never/0
be_scheduled.planned        verb         devoir (agent theme:inf) cost=never/0
say_one_is.se_dire          verb         dire:se (agent attribute:adj) cost=-1.5/0
fall_far_short.etre_bien    verb         être bien en deçà (theme goal:de)
lift.sortir                 verb         sortir (agent theme goal:de) cost=8/0
run_up.accumuler            verb         accumuler (agent theme) cost=8/0
appeal.appeler              verb         appeler (agent goal theme:à+inf) cost=8/0
appeal.lancer_appel         verb         lancer un appel (agent theme:à) cost=8/0
depend.dependre_2           verb         dépendre (theme goal:de) cost=8/0
hold_off.attendre           verb         attendre (agent theme:pour+inf) cost=8/0
stand_by_and_watch.rester_bras verb         rester les bras croisés:être (agent) cost=8/0
show_no_sign.sembler_loin   verb         sembler loin (agent theme:de+inf) cost=8/0
show_signs.montrer_signes   verb         montrer des signes (agent theme:de) ; donner des signes (agent theme:de)
go_top_of_the_table.prendre_tete verb         prendre la tête du classement (agent)
fall.peser                  verb         peser (theme goal:sur) cost=8/0
leave.laisser_2             verb         laisser (agent goal:dat theme) cost=8/0
put.estimer                 verb         estimer (agent theme goal:à) cost=8/0
trace.faire_remonter        verb         faire remonter (agent theme goal:à) cost=8/0
owe.devoir                  verb         devoir (agent theme goal:à) cost=8/0
look.tourner                verb         tourner:se (agent goal:vers theme:pour) cost=8/0
look.chercher               verb         chercher (agent theme:à+inf) cost=8/0
move.entreprendre           verb         entreprendre (agent theme:de+inf) cost=8/0
go_on.finir_2               verb         finir (agent theme:par+inf) cost=8/0
push.reclamer               verb         réclamer (agent theme) cost=8/0
point.indiquer              verb         indiquer (agent theme) cost=8/0
speak.parler_nom            verb         parler au nom (agent theme:de)
make.donner_lieu            verb         donner lieu (agent theme:à) cost=8/0
bear.influer                verb         influer (agent theme:sur) cost=8/0
border.friser               verb         friser (agent theme)
smack.avoir_relents         verb         avoir des relents (agent theme:de)
hinge.dependre              verb         dépendre (agent theme:de) cost=8/0
bank.miser                  verb         miser (agent theme:sur) cost=8/0
capitalize.tirer_parti      verb         tirer parti (agent theme:de) cost=8/0
seize.emparer               verb         emparer:se (agent theme:de) cost=8/0
balk.rechigner              verb         rechigner (agent theme:à|à+inf) cost=8/0
bristle.irriter             verb         irriter:se (agent theme:de) cost=8/0
scoff.moquer_2              verb         moquer:se (agent theme:de) cost=8/0
rail.insurger               verb         insurger:se (agent theme:contre) cost=8/0
side.ranger_cote            verb         ranger du côté:se (agent theme:de) cost=8/0
reckon.compter              verb         compter (agent theme:avec)
contend.faire_face          verb         faire face (agent theme:à) cost=8/0
flirt.flirter               verb         flirter (agent theme:avec) cost=8/0
bow.ceder_2                 verb         céder (agent theme:dat|à) cost=8/0
cave_in.ceder               verb         céder (agent theme:dat|à?) cost=8/0
cling.accrocher             verb         accrocher:se (agent theme:à) cost=8/0
pander.flatter_2            verb         flatter (agent theme) cost=8/0
cater.repondre_aux          verb         répondre aux besoins (agent theme:de)
subscribe.souscrire         verb         souscrire (agent theme:à)
translate.traduire_2        verb         traduire:se (agent theme:par)
descend.sombrer             verb         sombrer (agent theme:dans) cost=8/0
slide.glisser               verb         glisser (agent theme:dans) cost=8/0
tap.puiser                  verb         puiser (agent theme:dans) cost=8/0
buy.adherer                 verb         adhérer (agent theme:à) cost=8/0
feed.nourrir                verb         nourrir:se (agent theme:de) cost=8/0
thrive.prosperer            verb         prospérer (agent theme:sur) cost=8/0
weigh.peser                 verb         peser (agent theme:sur) cost=8/0
build.appuyer               verb         appuyer:se (agent theme:sur) cost=8/0
renege.revenir_2            verb         revenir:être (agent theme:sur) cost=8/0
default.faire_defaut        verb         faire défaut (agent theme:sur?)
embark.lancer               verb         lancer:se (agent theme:dans) cost=8/0
encroach.empieter_3         verb         empiéter (agent theme:sur) cost=8/0
shy_away.reculer            verb         reculer (agent theme:devant) cost=8/0
walk_away.retirer           verb         retirer:se (agent theme:de) cost=8/0
back_away.renoncer          verb         renoncer (agent theme:à) cost=8/0
detract.nuire               verb         nuire (agent theme:dat|à) cost=8/0
reel.etre_sous              verb         être sous le choc (agent theme:de)
vie.disputer                verb         disputer:se (agent theme) cost=8/0
brace.preparer              verb         préparer:se (agent theme:à) cost=8/0
gear_up.preparer            verb         préparer:se (agent theme:à|à+inf) cost=8/0
settle.contenter            verb         contenter:se (agent theme:de) cost=8/0
scramble.demener            verb         démener:se (agent theme:pour+inf) cost=8/0
rush.empresser              verb         empresser:se (agent theme:de+inf) cost=8/0
vow.promettre               verb         promettre (agent theme:de+inf|que) cost=8/0
stop_short.garder           verb         garder:se (agent theme:de+inf) cost=8/0
shore_up.consolider         verb         consolider (agent theme) cost=8/0
prop_up.soutenir            verb         soutenir (agent theme) cost=8/0
rein_in.maitriser           verb         maîtriser (agent theme) cost=8/0
ramp_up.intensifier         verb         intensifier (agent theme) cost=8/0
beef_up.renforcer           verb         renforcer (agent theme) cost=8/0
scale_back.reduire          verb         réduire (agent theme) cost=8/0
roll_back.revenir           verb         revenir:être (agent theme:sur) cost=8/0
water_down.edulcorer        verb         édulcorer (agent theme) cost=8/0
phase_out.supprimer_progressivement verb         supprimer progressivement (agent theme) cost=8/0
phase_in.introduire_progressivement verb         introduire progressivement (agent theme) cost=8/0
hammer_out.negocier         verb         négocier (agent theme) cost=8/0
iron_out.aplanir            verb         aplanir (agent theme) cost=8/0
stave_off.eviter_2          verb         éviter (agent theme) cost=8/0
fend_off.repousser_2        verb         repousser (agent theme) cost=8/0
stamp_out.eradiquer         verb         éradiquer (agent theme) cost=8/0
usher_in.inaugurer          verb         inaugurer (agent theme) cost=8/0
drum_up.mobiliser           verb         mobiliser (agent theme) cost=8/0
whip_up.attiser             verb         attiser (agent theme) cost=8/0
push_through.faire_adopter  verb         faire adopter (agent theme) cost=8/0
vote_down.rejeter           verb         rejeter (agent theme) cost=8/0
strike_down.invalider       verb         invalider (agent theme) cost=8/0
drive_up.faire_grimper      verb         faire grimper (agent theme) cost=8/0 ; tirer vers le haut (agent theme)
drive_down.faire_baisser    verb         faire baisser (agent theme) cost=8/0 ; tirer vers le bas (agent theme)
crowd_out.evincer           verb         évincer (agent theme) cost=8/0
siphon_off.detourner        verb         détourner (agent theme) cost=8/0
paper.masquer               verb         masquer (agent theme) cost=8/0
spell_out.preciser          verb         préciser (agent theme:np|wh) cost=8/0
single_out.cibler           verb         cibler (agent theme) cost=8/0
bear_out.confirmer          verb         confirmer (agent theme) cost=8/0
play_out.derouler           verb         dérouler:se (agent) cost=8/0
bottom_out.toucher_fond     verb         toucher le fond (agent) cost=8/0
level_off.stabiliser_2      verb         stabiliser:se (agent) cost=8/0
peter_out.essouffler        verb         essouffler:se (agent) cost=8/0
spill_over.deborder_2       verb         déborder (agent theme:sur?) cost=8/0
boil_down.resumer           verb         résumer:se (agent theme:à|à+inf) cost=8/0
double_down.persister_2     verb         persister (agent theme:dans?) cost=8/0
weigh_in.intervenir         verb         intervenir:être (agent theme:sur?) cost=8/0
speak_out.elever            verb         élever:se (agent theme:contre) cost=8/0
press_ahead.poursuivre      verb         poursuivre (agent theme) cost=8/0
follow_through.donner_suite verb         donner suite (agent theme:à) cost=8/0
chip_away.eroder            verb         éroder (agent theme) cost=8/0
hark_back.renvoyer          verb         renvoyer (agent theme:à) cost=8/0
lose_out.etre_perdant       verb         être perdant[agr=ms] (agent) cost=8/0 ; être perdante[agr=fs] (agent) cost=8/0 ; être perdants[agr=mp] (agent) cost=8/0 ; être perdantes[agr=fp] (agent) cost=8/0
sit_out.manquer             verb         manquer (agent theme) cost=8/0
pull_in.engranger           verb         engranger (agent theme) cost=8/0
shell_out.debourser         verb         débourser (agent theme) cost=8/0
snap_up.arracher            verb         arracher:se (agent theme) cost=8/0
spin_off.scinder            verb         scinder (agent theme) cost=8/0
wind_down.mettre_progressivement verb         mettre progressivement fin (agent theme:à)
edge_up.progresser_legerement verb         progresser légèrement (agent)
edge_down.reculer_legerement verb         reculer légèrement (agent)
go_back_to_the_drawing_board.revoir_sa verb         revoir sa~ copie (agent)
materialize.etre_rendez     verb         être au rendez-vous (agent)
play_the_game.jouer_jeu     verb         jouer le jeu (agent) cost=8/0
restore_one_s_image.redorer_son verb         redorer son~ image (agent)
dodge_the_question.botter_touche verb         botter en touche (agent)
rise_again.repartir_hausse  verb         repartir à la hausse:être (agent)
fall_again.repartir_baisse  verb         repartir à la baisse:être (agent)
lower.revoir_baisse         verb         revoir à la baisse (agent theme) cost=-1.5/0 ; réviser à la baisse (agent theme)
raise.revoir_hausse         verb         revoir à la hausse (agent theme) cost=-1.5/0 ; réviser à la hausse (agent theme)
founder.achopper            verb         achopper (agent theme:sur)
come_at_a_bad_time.tomber_mal verb         tomber mal:être (agent goal:pour?) cost=-1.5/0
grasp_the_scale.prendre_mesure verb         prendre la mesure (agent theme:de) ; prendre toute la mesure (agent theme:de)
wage.livrer                 verb         livrer:se (agent theme) cost=-1.5/0
lay_off.separer             verb         séparer:se (agent theme:de)
suggest.porter_croire       verb         porter à croire (agent theme:que) ; laisser à penser (agent theme:que)
foreshadow.laisser_presager verb         laisser présager (agent theme) cost=8/0 ; laisser augurer (agent theme)
hint.laisser_entrevoir      verb         laisser entrevoir (agent theme)
fully_intend.compter_bien   verb         compter bien (agent theme:inf) ; entendre bien (agent theme:inf)
be_at_stake.y_aller         verb         aller:être:y (-:il theme:de) cost=-1.5/0
be_the_same.aller_meme      verb         aller de même:être:en (-:il goal:pour|de) ; être de même:en (-:il goal:pour|de)
arise.poser                 verb         poser:se (theme) cost=-1.5/0
close_higher.terminer_hausse verb         terminer en hausse (agent) ; clôturer en hausse (agent) ; finir en hausse (agent)
close_lower.terminer_baisse verb         terminer en baisse (agent) ; clôturer en baisse (agent) ; finir en baisse (agent)
open_higher.ouvrir_hausse   verb         ouvrir en hausse (agent)
open_lower.ouvrir_baisse    verb         ouvrir en baisse (agent)
fall.reculer                verb         reculer (agent goal:de) cost=-1.5/0
rise.progresser             verb         progresser (agent goal:de) cost=-1.5/0
jump.bondir                 verb         bondir (agent goal:de)
reduce.ramener_2            verb         ramener (agent theme goal:à)
step_up.multiplier          verb         multiplier (agent theme)
increase.multiplier         verb         multiplier:se (agent)
force_one_s_way_through.passer_force verb         passer en force:être (agent)
step_up_to_the_plate.monter_creneau verb         monter au créneau:être (agent) cost=8/0
get_angry.voir_rouge        verb         voir rouge (agent)
step_up_a_gear.passer_vitesse verb         passer à la vitesse supérieure:être (agent)
take_action.passer_aux      verb         passer aux actes:être (agent) ; passer à l'acte:être (agent)
be_scrapped.passer_trappe   verb         passer à la trappe:être (agent)
hand_over.passer_main       verb         passer la main (agent)
go_down_badly.passer_mal    verb         passer mal:être (agent)
be_regarded.passer          verb         passer:être (agent attribute:pour)
make_the_best_of_it.faire_contre verb         faire contre mauvaise fortune bon cœur (agent)
stand_united.faire_bloc     verb         faire bloc (agent) ; faire front commun (agent) ; faire front (agent)
spread.faire_tache          verb         faire tache d'huile (agent)
be_a_huge_success.faire_carton verb         faire un carton (agent) ; faire fureur (agent)
hit_home.faire_mouche       verb         faire mouche (agent)
pale_in_comparison.faire_pale verb         faire pâle figure (agent)
cause_resentment.faire_grincer verb         faire grincer des dents (agent)
ignore.faire_fi             verb         faire fi (agent theme:de) cost=8/0 ; faire l'impasse (agent theme:sur)
make_a_clean_sweep.faire_table verb         faire table rase (agent theme:de)
clean_up.faire_menage       verb         faire le ménage (agent theme:dans)
get_a_makeover.faire_peau   verb         faire peau neuve (agent)
keep_one_s_head_down.faire_dos verb         faire le dos rond (agent)
be_up_to_the_task.faire_poids verb         faire le poids (agent) cost=8/0
bet.faire_pari              verb         faire le pari (agent theme:que|de)
choose.faire_choix          verb         faire le choix (agent theme:de+inf|de)
note.faire_constat          verb         faire le constat (agent theme:que|de)
experience.faire_experience verb         faire l'expérience (agent theme:de)
glorify.faire_apologie      verb         faire l'apologie (agent theme:de)
do_without.faire_economie   verb         faire l'économie (agent theme:de) cost=8/0
distinguish.faire_distinction verb         faire la distinction (agent theme:entre) cost=8/0 ; faire la part des choses (agent theme:entre)
give_pride_of_place.faire_part verb         faire la part belle (agent theme:à)
command_consensus.faire_consensus verb         faire consensus (agent)
set_a_precedent.faire_jurisprudence verb         faire jurisprudence (agent)
gain_a_following.faire_emules verb         faire des émules (agent)
enter.faire_son             verb         faire son~ entrée (agent theme:dans|à|sur)
go_around.faire_tour        verb         faire le tour (agent theme:de) cost=8/0
ignite_the_situation.mettre_feu verb         mettre le feu aux poudres (agent) cost=8/0
compromise.mettre_eau       verb         mettre de l'eau dans son~ vin (agent)
dig_into_one_s_pocket.mettre_main verb         mettre la main à la poche (agent)
obstruct.mettre_batons      verb         mettre des bâtons dans les roues (agent theme:dat)
put_in_difficulty.mettre_difficulte verb         mettre en difficulté (agent theme)
place_under_supervision.mettre_sous verb         mettre sous tutelle (agent theme) ; placer sous tutelle (agent theme)
suspend.mettre_pied         verb         mettre à pied (agent theme)
overhaul.remettre_plat      verb         remettre à plat (agent theme)
showcase.mettre_honneur     verb         mettre à l'honneur (agent theme)
come_out_of_one_s_silence.sortir_son verb         sortir de son~ silence:être (agent) cost=8/0
stand_out_from_the_crowd.sortir_lot verb         sortir du lot:être (agent)
come_out_into_the_open.sortir_bois verb         sortir du bois:être (agent)
emerge_stronger.sortir_renforce verb         sortir renforcé:être[agr=ms] (agent theme:de?) ; sortir renforcée:être[agr=fs] (agent theme:de?) ; sortir renforcés:être[agr=mp] (agent theme:de?) ; sortir renforcées:être[agr=fp] (agent theme:de?)
emerge_unscathed.sortir_indemne verb         sortir indemne:être[agr=ms|fs] (agent theme:de?) ; sortir indemnes:être[agr=mp|fp] (agent theme:de?)
attack.tirer_boulets        verb         tirer à boulets rouges (agent theme:sur)
cry_foul.crier_scandale     verb         crier au scandale (agent)
claim_victory.crier_victoire verb         crier victoire (agent)
withdraw.declarer_forfait_2 verb         déclarer forfait (agent theme:pour?)
storm_out.claquer_porte     verb         claquer la porte (agent theme:de?)
drive_the_point_home.enfoncer_clou verb         enfoncer le clou (agent)
attract_attention.retenir_attention verb         retenir l'attention (agent)
get_back_on_one_s_feet.remonter_pente verb         remonter la pente (agent) ; reprendre du poil de la bête (agent)
regain_the_initiative.reprendre_main verb         reprendre la main (agent)
endorse.reprendre_son       verb         reprendre à son~ compte (agent theme)
turn_things_around.redresser_barre verb         redresser la barre (agent)
calm_things_down.calmer_jeu verb         calmer le jeu (agent) ; calmer les esprits (agent) ; apaiser les esprits (agent)
make_an_impression.marquer_esprits verb         marquer les esprits (agent) ; frapper les esprits (agent)
limit_the_damage.limiter_degats verb         limiter les dégâts (agent) ; limiter la casse (agent)
pay_the_price.payer_pots    verb         payer les pots cassés (agent)
blow_hot_and_cold.souffler_chaud verb         souffler le chaud et le froid (agent)
keep_people_guessing.entretenir_suspense verb         entretenir le suspense (agent) ; entretenir le flou (agent)
spring_a_surprise.creer_surprise verb         créer la surprise (agent)
be_a_hit.avoir_cote         verb         avoir la cote (agent)
be_in_a_bad_way.battre_aile verb         battre de l'aile (agent) ; avoir du plomb dans l'aile (agent)
die_hard.avoir_vie          verb         avoir la vie dure (agent)
have_a_free_hand.avoir_mains verb         avoir les mains libres (agent) ; avoir carte blanche (agent)
have_a_bad_reputation.avoir_mauvaise verb         avoir mauvaise presse (agent)
have_the_merit.avoir_merite verb         avoir le mérite (agent theme:de+inf)
be_enough.avoir_quoi        verb         avoir de quoi (agent theme:inf)
have_one_s_work_cut_out.avoir_pain verb         avoir du pain sur la planche (agent) cost=8/0 ; avoir fort à faire (agent)
have_a_bright_future.avoir_beaux verb         avoir de beaux jours devant soi (agent)
carry_weight.peser_lourd    verb         peser lourd (agent) ; peser dans la balance (agent)
give_a_boost.donner_coup    verb         donner un coup de pouce (agent theme:à) ; donner un coup de fouet (agent theme:à) ; donner un coup d'accélérateur (agent theme:à)
put_a_stop.donner_coup      verb         donner un coup d'arrêt (agent theme:à) ; porter un coup d'arrêt (agent theme:à)
give_a_hard_time.donner_fil verb         donner du fil à retordre (agent theme:dat) cost=8/0
backfire.retourner_contre   verb         retourner contre son~ auteur:se (agent)
take_the_opposite_view.prendre_contre verb         prendre le contre-pied (agent theme:de)
take_off.prendre_son        verb         prendre son~ essor (agent)
make_full_sense.prendre_tout verb         prendre tout son~ sens (agent)
trap.prendre_piege          verb         prendre au piège (agent theme)
see_the_light_of_day.voir_jour verb         voir le jour (agent)
come_back_to_the_fore.revenir_sur verb         revenir sur le devant de la scène:être (agent)
expire.arriver_son          verb         arriver à son~ terme:être (agent) ; arriver à expiration:être (agent)
remain_cautious.rester_prudent verb         rester prudent:être[agr=ms] (agent) ; rester prudente:être[agr=fs] (agent) ; rester prudents:être[agr=mp] (agent) ; rester prudentes:être[agr=fp] (agent)
remain_silent.rester_muet   verb         rester muet:être[agr=ms] (agent theme:sur?) ; rester muette:être[agr=fs] (agent theme:sur?) ; rester muets:être[agr=mp] (agent theme:sur?) ; rester muettes:être[agr=fp] (agent theme:sur?)
prove.reveler               verb         révéler:se (agent attribute:adj|np) cost=-1.5/0
be.montrer                  verb         montrer:se (agent attribute:adj) cost=-1.5/0
claim_to_be.vouloir         verb         vouloir:se (agent attribute:adj|np) cost=-1.5/0
look.annoncer               verb         annoncer:se (agent attribute:adj) cost=-1.5/0
become.faire                verb         faire:se (agent attribute:adj)
result.solder               verb         solder:se (agent theme:par) cost=-1.5/0
deny.defendre               verb         défendre:se (agent theme:de+inf)
refuse.refuser              verb         refuser:se (agent theme:à+inf|à)
be_careful_not.garder       verb         garder:se (agent theme:de+inf)
have_a_duty.devoir          verb         devoir:se (agent theme:de+inf) cost=-1.5/0
set_oneself_the_goal.fixer_pour verb         fixer pour objectif:se (agent theme:de+inf) ; donner pour objectif:se (agent theme:de+inf)
acquire.doter               verb         doter:se (agent theme:de)
face.retrouver_face         verb         retrouver face:se (agent theme:à) ; trouver face:se (agent theme:à)
delude_oneself.faire_illusions verb         faire des illusions:se (agent)
rub_one_s_hands.frotter_mains verb         frotter les mains:se (agent)
bring_a_civil_action.porter_partie verb         porter partie civile:se (agent) ; constituer partie civile:se (agent)
stand.porter_candidat       verb         porter candidat:se[agr=ms] (agent theme:à?) cost=8/0 ; porter candidate:se[agr=fs] (agent theme:à?) ; porter candidats:se[agr=mp] (agent theme:à?) ; porter candidates:se[agr=fp] (agent theme:à?)
vouch.porter_garant         verb         porter garant:se[agr=ms] (agent theme:de) cost=8/0 ; porter garante:se[agr=fs] (agent theme:de) ; porter garants:se[agr=mp] (agent theme:de) ; porter garantes:se[agr=fp] (agent theme:de)
meet.heurter                verb         heurter:se (agent theme:à) cost=8/0
be_worse_off.etre_moins     verb         être moins bien loti[agr=ms] (agent) ; être moins bien lotie[agr=fs] (agent) ; être moins bien lotis[agr=mp] (agent) ; être moins bien loties[agr=fp] (agent)
be_better_off.etre_mieux    verb         être mieux loti[agr=ms] (agent) cost=8/0 ; être mieux lotie[agr=fs] (agent) ; être mieux lotis[agr=mp] (agent) ; être mieux loties[agr=fp] (agent)
make_worse_off.appauvrir    verb         appauvrir (agent theme) cost=8/0
make_better_off.ameliorer_sort verb         améliorer le sort (agent theme:de)
keep_on_hold.maintenir      verb         maintenir (agent theme) cost=8/0
make_it_easier.aider        verb         aider (agent goal theme:à+inf) cost=8/0
make_it_harder.empecher     verb         empêcher (agent theme:de+inf) cost=8/0
make_it_impossible.empecher verb         empêcher (agent theme:de+inf) cost=8/0
be_stalled.etre_point       verb         être au point mort (agent) cost=8/0
come_under_pressure.subir_pressions verb         subir des pressions (agent theme:pour+inf)
compare.etre_comparer       verb         être à comparer (theme goal:à)
file_for_bankruptcy.deposer_bilan verb         déposer le bilan (agent) cost=8/0
file_for_divorce.demander_divorce verb         demander le divorce (agent)
feel_the_pinch.ressentir_effets verb         ressentir les effets de la crise (agent)
rule.juger                  verb         juger (agent theme:que) cost=8/0
allege.affirmer             verb         affirmer (agent theme:que) cost=8/0
raise_concerns.exprimer_inquietudes verb         exprimer des inquiétudes (agent theme:sur?)
put_ahead.donner_avantage   verb         donner l'avantage (agent theme:dat)
give_the_lead.donner_avantage verb         donner l'avantage (agent theme:dat) cost=8/0
be_shown_a_red_card.recevoir_carton verb         recevoir un carton rouge (agent) ; écoper d'un carton rouge (agent)
be_shown_a_yellow_card.recevoir_carton verb         recevoir un carton jaune (agent) ; écoper d'un carton jaune (agent)
miss_a_penalty.manquer_penalty verb         manquer un penalty (agent) ; rater un penalty (agent)
hit_a_record_high.atteindre_niveau verb         atteindre un niveau record (agent) ; atteindre un sommet historique (agent)
hit_a_record_low.atteindre_plus verb         atteindre un plus bas historique (agent)
have_every_interest.avoir_tout verb         avoir tout intérêt (agent theme:à|à+inf) cost=-1.5/0
require.passer              verb         passer:être (agent theme:par)
leave_behind.laisser_cote   verb         laisser de côté (agent theme) cost=8/0 ; laisser pour compte (agent theme)
concede_defeat.reconnaitre_sa verb         reconnaître sa~ défaite (agent)
be_forced_to_resign.etre_contraint verb         être contraint à la démission[agr=ms] (agent) ; être contrainte à la démission[agr=fs] (agent) ; être contraints à la démission[agr=mp] (agent) ; être contraintes à la démission[agr=fp] (agent) ; être poussé à la démission[agr=ms] (agent) ; être poussée à la démission[agr=fs] (agent) ; être poussés à la démission[agr=mp] (agent) ; être poussées à la démission[agr=fp] (agent)
reserve_judgment.mettre_sa  verb         mettre sa~ décision en délibéré (agent) ; mettre son~ jugement en délibéré (agent)
end_up.finir_sa             verb         finir sa~ course (agent) ; terminer sa~ course (agent)
be_a_pleasure.faire_plaisir verb         faire plaisir (theme goal:dat?)
do_one_s_bit.y_mettre       verb         mettre du sien:y (agent)
blame_oneself.reprocher     verb         reprocher:se (agent theme)
be_coming_off.rester        verb         rester:être (agent theme:sur)
fall_below.passer_sous      verb         passer sous la barre:être (agent theme:de) ; repasser sous la barre:être (agent theme:de)
pass_the_mark.franchir_barre verb         franchir la barre (agent theme:de) ; dépasser la barre (agent theme:de) ; passer la barre (agent theme:de) ; franchir le cap (agent theme:de)
lack.etre_depourvu          verb         être dépourvu[agr=ms] (agent theme:de) ; être dépourvue[agr=fs] (agent theme:de) ; être dépourvus[agr=mp] (agent theme:de) ; être dépourvues[agr=fp] (agent theme:de)
be_under_way.aller_bon      verb         aller bon train:être (agent)
sit_on_the_fence.menager_chevre verb         ménager la chèvre et le chou (agent)
move_the_goalposts.changer_regles verb         changer les règles du jeu (agent)
kick_the_can_down_the_road.repousser_probleme verb         repousser le problème (agent)
face_the_music.assumer_consequences verb         assumer les conséquences (agent)
reinvent_the_wheel.reinventer_roue verb         réinventer la roue (agent)
throw_the_baby_out_with_the_bathwater.jeter_bebe verb         jeter le bébé avec l'eau du bain (agent)
walk_a_tightrope.marcher_sur verb         marcher sur la corde raide (agent)
extend_an_olive_branch.tendre_main verb         tendre la main (agent theme:dat?)
open_pandora_s_box.ouvrir_boite verb         ouvrir la boîte de Pandore (agent)
open_the_floodgates.ouvrir_vannes verb         ouvrir les vannes (agent)
pour_cold_water.doucher     verb         doucher (agent theme) cost=8/0
send_shockwaves.provoquer_onde verb         provoquer une onde de choc (agent theme:dans?)
touch_a_nerve.toucher_point verb         toucher un point sensible (agent)
fight_a_losing_battle.mener_combat verb         mener un combat perdu d'avance (agent)
win_hearts_and_minds.gagner_coeurs verb         gagner les cœurs et les esprits (agent)
have_blood_on_one_s_hands.avoir_sang verb         avoir du sang sur les mains (agent)
line_one_s_pockets.remplir_poches verb         remplir les poches:se (agent)
cut_one_s_losses.limiter_ses verb         limiter ses~ pertes (agent)
hedge_one_s_bets.menager_ses verb         ménager ses~ arrières (agent)
dig_in_one_s_heels.camper_sur verb         camper sur ses~ positions (agent) cost=8/0
show_one_s_true_colors.montrer_son verb         montrer son~ vrai visage (agent)
learn_the_hard_way.apprendre_ses verb         apprendre à ses~ dépens (agent theme:que?)
take_matters_into_one_s_own_hands.prendre_choses verb         prendre les choses en main (agent)
lose_touch_with_reality.perdre_contact verb         perdre le contact avec la réalité (agent)
stand_the_best_chance.avoir_meilleures verb         avoir les meilleures chances (agent theme:de+inf)
see_fit.juger_bon           verb         juger bon (agent theme:de+inf) cost=8/0 ; juger utile (agent theme:de+inf)
deem_it_necessary.juger_necessaire verb         juger nécessaire (agent theme:de+inf)
leave_the_door_open.laisser_porte verb         laisser la porte ouverte (agent theme:à)
bide_one_s_time.attendre_son verb         attendre son~ heure (agent)
stem_the_tide.endiguer_flot verb         endiguer le flot (agent theme:de)
fill_the_void.combler_vide  verb         combler le vide (agent)
take_the_edge.attenuer      verb         atténuer (agent theme) cost=8/0
run_high.etre_vif           verb         être vif[agr=ms] (agent) cost=8/0 ; être vive[agr=fs] (agent) cost=8/0 ; être vifs[agr=mp] (agent) cost=8/0 ; être vives[agr=fp] (agent) cost=8/0
run_afoul.enfreindre_2      verb         enfreindre (agent theme) cost=8/0
run_riot.dechainer          verb         déchaîner:se (agent) cost=8/0
go_unreported.passer_sous   verb         passer sous les radars:être (agent)
go_green.mettre_vert        verb         mettre au vert:se (agent)
go_global.internationaliser verb         internationaliser:se (agent)
grow_weaker.affaiblir       verb         affaiblir:se (agent) cost=8/0
grow_louder.amplifier       verb         amplifier:se (agent) cost=8/0
have_access.avoir_acces     verb         avoir accès (agent theme:à) cost=8/0
gain_entry.entrer           verb         entrer:être (agent theme:dans) cost=8/0
give_notice.notifier        verb         notifier (agent theme:np|que) cost=8/0
pay_heed.tenir_compte       verb         tenir compte (agent theme:de) cost=8/0
lay_waste.devaster          verb         dévaster (agent theme) cost=8/0
do_battle.livrer_bataille   verb         livrer bataille (agent theme:à?)
hold_office.exercer_fonctions verb         exercer des fonctions (agent)
be_under_growing_pressure.subir_pression verb         subir une pression croissante (agent theme:pour+inf?)
go_on_to_say.ajouter        verb         ajouter (agent theme:que) cost=8/0
stand_to_benefit.avoir_tout verb         avoir tout à gagner (agent theme:de?) cost=8/0
come_in.essuyer             verb         essuyer (agent theme) cost=8/0
be_the_size.avoir_taille    verb         avoir la taille (agent theme:de)
be_too_close_to_call.etre_tres verb         être très serré[agr=ms] (agent) ; être très serrée[agr=fs] (agent) ; être très serrés[agr=mp] (agent) ; être très serrées[agr=fp] (agent)
serve.etre                  verb         être (agent attribute) cost=8/0
make_it_illegal.interdire   verb         interdire (agent theme:de+inf) cost=8/0
make_it_compulsory.obliger  verb         obliger (agent theme:à+inf) cost=8/0
maintain_one_s_innocence.clamer_son verb         clamer son~ innocence (agent)
beat_expectations.depasser_attentes verb         dépasser les attentes (agent)
miss_expectations.decevoir_attentes verb         décevoir les attentes (agent)
be_survived.laisser_derriere verb         laisser derrière soi (agent theme)
take_one_s_chances.saisir_ses verb         saisir ses~ occasions (agent)
be_in_fine_form.etre_grande verb         être en grande forme (agent)
seek_to_reassure.vouloir_rassurant verb         vouloir rassurant:se[agr=ms] (agent) cost=-1.5/0 ; vouloir rassurante:se[agr=fs] (agent) cost=-1.5/0 ; vouloir rassurants:se[agr=mp] (agent) cost=-1.5/0 ; vouloir rassurantes:se[agr=fp] (agent) cost=-1.5/0
get_on_the_same_page.accorder_leurs verb         accorder leurs violons (agent)
be_patient.prendre_son      verb         prendre son~ mal en patience (agent)
remain_to_be_determined.rester_determiner verb         rester à déterminer:être (agent) cost=-1.5/0 ; rester à préciser:être (agent) ; rester à définir:être (agent)
remain_to_be_done.rester_faire verb         rester à faire:être (agent)
remain_to_be_proven.rester_prouver verb         rester à prouver:être (agent) ; rester à démontrer:être (agent)
remain_to_be_confirmed.rester_confirmer verb         rester à confirmer:être (agent)
be_expected.etre_prevoir    verb         être à prévoir (agent)
be_feared.etre_craindre     verb         être à craindre (agent)
be_ruled_out.etre_exclure   verb         être à exclure (agent)
be_reported.etre_deplorer   verb         être à déplorer (agent) ; être à signaler (agent)
be_avoided.etre_eviter      verb         être à éviter (agent)
need_to_be_treated_with_caution.etre_prendre verb         être à prendre avec précaution (agent) ; être à prendre avec prudence (agent)
remand_in_custody.placer_sous verb         placer sous mandat de dépôt (agent theme)
put_on_alert.placer_vigilance verb         placer en vigilance (agent theme) ; placer en alerte (agent theme) ; mettre en alerte (agent theme)
put_on_orange_alert.placer_vigilance verb         placer en vigilance orange (agent theme)
put_on_red_alert.placer_vigilance verb         placer en vigilance rouge (agent theme)
put_into_liquidation.placer_liquidation verb         placer en liquidation (agent theme) ; placer en liquidation judiciaire (agent theme)
do_the_hardest_part.faire_plus verb         faire le plus dur (agent)
sign.engager                verb         engager:se (agent theme:avec)
reopen.rouvrir_ses          verb         rouvrir ses~ portes (agent)
displace_thousands_of_people.faire_milliers verb         faire des milliers de déplacés (agent)
give_the_go_ahead.donner_leur verb         donner leur feu vert (agent theme:à?)
mull.envisager              verb         envisager (agent theme:np|de+inf) cost=8/0
blast.qualifier             verb         qualifier (agent theme attribute:de) cost=8/0
be_gripped.etre_proie       verb         être en proie (agent theme:à) cost=8/0
be_dogged.etre_mine         verb         être miné[agr=ms] (agent theme:par) cost=8/0 ; être minée[agr=fs] (agent theme:par) cost=8/0 ; être minés[agr=mp] (agent theme:par) cost=8/0 ; être minées[agr=fp] (agent theme:par) cost=8/0
be_riddled.etre_truffe      verb         être truffé[agr=ms] (agent theme:de) cost=8/0 ; être truffée[agr=fs] (agent theme:de) cost=8/0 ; être truffés[agr=mp] (agent theme:de) cost=8/0 ; être truffées[agr=fp] (agent theme:de) cost=8/0
be_mired.etre_enlise        verb         être enlisé[agr=ms] (agent theme:dans) cost=8/0 ; être enlisée[agr=fs] (agent theme:dans) cost=8/0 ; être enlisés[agr=mp] (agent theme:dans) cost=8/0 ; être enlisées[agr=fp] (agent theme:dans) cost=8/0
be_embroiled.etre_implique  verb         être impliqué[agr=ms] (agent theme:dans) cost=8/0 ; être impliquée[agr=fs] (agent theme:dans) cost=8/0 ; être impliqués[agr=mp] (agent theme:dans) cost=8/0 ; être impliquées[agr=fp] (agent theme:dans) cost=8/0
be_saddled.etre_accable     verb         être accablé[agr=ms] (agent theme:par) cost=8/0 ; être accablée[agr=fs] (agent theme:par) cost=8/0 ; être accablés[agr=mp] (agent theme:par) cost=8/0 ; être accablées[agr=fp] (agent theme:par) cost=8/0
be_shrouded_in_secrecy.etre_entoure verb         être entouré de secret[agr=ms] (agent) ; être entourée de secret[agr=fs] (agent) ; être entourés de secret[agr=mp] (agent) ; être entourées de secret[agr=fp] (agent)
be_shrouded_in_mystery.etre_entoure verb         être entouré de mystère[agr=ms] (agent) ; être entourée de mystère[agr=fs] (agent) ; être entourés de mystère[agr=mp] (agent) ; être entourées de mystère[agr=fp] (agent)
be_fraught.etre_plein       verb         être plein[agr=ms] (agent theme:de) cost=8/0 ; être pleine[agr=fs] (agent theme:de) cost=8/0 ; être pleins[agr=mp] (agent theme:de) cost=8/0 ; être pleines[agr=fp] (agent theme:de) cost=8/0
be_fraught_with_danger.etre_lourd verb         être lourd de dangers[agr=ms] (agent) ; être lourde de dangers[agr=fs] (agent) ; être lourds de dangers[agr=mp] (agent) ; être lourdes de dangers[agr=fp] (agent)
be_steeped.etre_impregne    verb         être imprégné[agr=ms] (agent theme:de) cost=8/0 ; être imprégnée[agr=fs] (agent theme:de) cost=8/0 ; être imprégnés[agr=mp] (agent theme:de) cost=8/0 ; être imprégnées[agr=fp] (agent theme:de) cost=8/0
be_poised.etre_pret         verb         préparer:se (agent theme:à) cost=8/0
be_headed.diriger           verb         diriger:se (agent theme:vers) cost=8/0
be_bent.etre_determine      verb         être déterminé[agr=ms] (agent theme:à+inf|à) cost=8/0 ; être déterminée[agr=fs] (agent theme:à+inf|à) cost=8/0 ; être déterminés[agr=mp] (agent theme:à+inf|à) cost=8/0 ; être déterminées[agr=fp] (agent theme:à+inf|à) cost=8/0
be_wedded.etre_attache      verb         être attaché[agr=ms] (agent theme:à) cost=8/0 ; être attachée[agr=fs] (agent theme:à) cost=8/0 ; être attachés[agr=mp] (agent theme:à) cost=8/0 ; être attachées[agr=fp] (agent theme:à) cost=8/0
be_hard_pressed.avoir_mal   verb         avoir du mal (agent theme:à+inf) cost=8/0
be_at_pains.efforcer        verb         efforcer:se (agent theme:de+inf) cost=8/0
be_at_a_loss.etre_incapable verb         être incapable[agr=ms|fs] (agent theme:de+inf) cost=8/0 ; être incapables[agr=mp|fp] (agent theme:de+inf) cost=8/0
be_on_course.etre_bonne     verb         être en bonne voie (agent theme:pour+inf)
be_well_placed.etre_bien    verb         être bien placé[agr=ms] (agent theme:pour+inf) ; être bien placée[agr=fs] (agent theme:pour+inf) ; être bien placés[agr=mp] (agent theme:pour+inf) ; être bien placées[agr=fp] (agent theme:pour+inf)
be_credited.etre_credite    verb         être crédité[agr=ms] (agent theme:de|de+inf) cost=8/0 ; être créditée[agr=fs] (agent theme:de|de+inf) cost=8/0 ; être crédités[agr=mp] (agent theme:de|de+inf) cost=8/0 ; être créditées[agr=fp] (agent theme:de|de+inf) cost=8/0
be_up.faire_face            verb         faire face (agent theme:à) cost=8/0
be_up_for_grabs.etre_prendre verb         être à prendre (agent)
be_up_for_re_election.etre_lice verb         être en lice pour sa~ réélection (agent)
be_up_in_arms.etre_vent     verb         être vent debout (agent theme:contre?)
be_out_of_step.etre_decalage verb         être en décalage (agent theme:avec)
be_in_the_throes.etre_proie verb         être en proie (agent theme:à) cost=8/0
be_in_talks.etre_pourparlers verb         être en pourparlers (agent theme:avec?) ; être en négociations (agent theme:avec?)
be_in_danger.risquer        verb         risquer (agent theme:de+inf) cost=8/0
be_in_no_hurry.etre_peu     verb         être peu pressé[agr=ms] (agent theme:de+inf) ; être peu pressée[agr=fs] (agent theme:de+inf) ; être peu pressés[agr=mp] (agent theme:de+inf) ; être peu pressées[agr=fp] (agent theme:de+inf)
be_on_the_cards.etre_probable verb         être probable[agr=ms|fs] (agent) cost=8/0 ; être probables[agr=mp|fp] (agent) cost=8/0
be_on_the_line.etre_jeu     verb         être en jeu (agent) cost=8/0
be_on_the_ropes.etre_dans   verb         être dans les cordes (agent)
be_on_the_brink.etre_bord   verb         être au bord (agent theme:de)
be_at_loggerheads.etre_couteaux verb         être à couteaux tirés (agent theme:avec?)
be_at_the_root.etre_origine verb         être à l'origine (agent theme:de) cost=8/0
lie_at_the_heart.etre_coeur verb         être au cœur (agent theme:de)
be_a_far_cry.etre_bien      verb         être bien loin (agent theme:de)
be_a_recipe.mener_tout      verb         mener tout droit (agent theme:à)
be_a_testament.temoigner    verb         témoigner (agent theme:de) cost=8/0
be_a_reminder.rappeler      verb         rappeler (agent theme:np|que) cost=8/0
be_second_to_none.etre_sans verb         être sans égal (agent)
be_beside_the_point.etre_hors verb         être hors de propos (agent)
ban.interdire               verb         interdire (agent goal:dat theme:de+inf|np) cost=8/0
clear.blanchir              verb         blanchir (agent theme goal:de) cost=8/0
blame.imputer               verb         imputer (agent theme goal:à) cost=8/0
tip_off.informer            verb         informer (agent theme goal:de) cost=8/0
talk.dissuader              verb         dissuader (agent goal theme:de+inf|de) cost=8/0
coerce.contraindre          verb         contraindre (agent goal theme:à+inf|à) cost=8/0
trick.amener                verb         amener (agent goal theme:à+inf) cost=8/0
lull.bercer_2               verb         bercer (agent goal theme:de) cost=8/0
shield.proteger             verb         protéger (agent theme goal:de|contre) cost=8/0
wean.sevrer_2               verb         sevrer (agent theme goal:de) cost=8/0
rob.priver                  verb         priver (agent goal theme:de) cost=8/0
starve.priver               verb         priver (agent goal theme:de) cost=8/0
rid.debarrasser             verb         débarrasser (agent goal theme:de) cost=8/0
equate.assimiler            verb         assimiler (agent theme goal:à) cost=8/0
pit.opposer                 verb         opposer (agent theme goal:à) cost=8/0
weigh.mettre_balance        verb         mettre en balance (agent theme goal:avec)
channel.orienter            verb         orienter (agent theme goal:vers) cost=8/0
pour.injecter               verb         injecter (agent theme goal:dans) cost=8/0
confer.conferer             verb         conférer (agent theme goal:dat) cost=8/0
heap.deverser               verb         déverser (agent theme goal:sur) cost=8/0
pin_one_s_hopes.fonder_ses  verb         fonder ses~ espoirs (agent theme:sur)
portray.presenter_2         verb         présenter (agent theme attribute:comme) cost=8/0
cite.citer                  verb         citer (agent theme attribute:comme) cost=8/0
emerge.imposer              verb         imposer:se (agent attribute:comme) cost=8/0
rank.figurer                verb         figurer (agent attribute:parmi) cost=8/0
pose.faire_passer           verb         faire passer:se_dative (agent attribute:pour) cost=8/0
double.servir_aussi_2       verb         servir aussi (agent attribute:de)
come_across.passer          verb         passer:être (agent attribute:pour) cost=8/0
strike.paraitre             verb         paraître (theme agent:dat attribute:adj) cost=8/0
deepen.aggraver             verb         aggraver:se (theme) cost=8/0
stall.pietiner              verb         piétiner (theme) cost=8/0
order.sommer_2              verb         sommer (agent goal theme:de+inf) cost=8/0
explain_oneself.expliquer   verb         expliquer:se (agent) cost=-1.5/0
criticize.epingler          verb         épingler (agent theme) cost=-1.5/0 ; égratigner (agent theme) ; étriller (agent theme)
single_out.pointer_doigt    verb         pointer du doigt (agent theme) cost=-1.5/0
strike_down.retoquer        verb         retoquer (agent theme)
plunge.devisser             verb         dévisser (agent goal:de?) cost=-1.5/0
win_it_all.rafler_mise      verb         rafler la mise (agent)
reappoint.reconduire_dans   verb         reconduire dans ses~ fonctions (agent theme)
be_reappointed.etre_reconduit verb         être reconduit dans ses fonctions[agr=ms] (agent) ; être reconduite dans ses fonctions[agr=fs] (agent) ; être reconduits dans ses fonctions[agr=mp] (agent) ; être reconduites dans ses fonctions[agr=fp] (agent)
close_in.resserrer          verb         resserrer:se (agent theme:autour_de)
drive_up.faire_flamber      verb         faire flamber (agent theme) ; faire bondir (agent theme)
bring_down.faire_tomber     verb         faire tomber (agent theme) cost=8/0 ; faire chuter (agent theme)
reduce.faire_reculer        verb         faire reculer (agent theme)
pose.faire_peser            verb         faire peser (agent theme goal:sur)
derail.faire_derailler      verb         faire dérailler (agent theme) cost=8/0 ; faire capoter (agent theme)
make_pay.faire_payer        verb         faire payer (agent theme) cost=8/0
bring_to_heel.mettre_pas    verb         mettre au pas (agent theme)
put_in_check.mettre_echec   verb         mettre en échec (agent theme)
jeopardize.hypothequer_2    verb         hypothéquer (agent theme)
undercut.couper_herbe       verb         couper l'herbe sous le pied (agent theme:dat)
cut_ties.couper_ponts       verb         couper les ponts (agent theme:avec?)
lift_the_veil.lever_voile   verb         lever le voile (agent theme:sur)
pay_a_high_price.payer_cher verb         payer cher (agent)
leave_its_mark.laisser_traces verb         laisser des traces (agent)
open_the_door.ouvrir_porte  verb         ouvrir la porte (agent theme:à)
kick_off.ouvrir_bal         verb         ouvrir le bal (agent)
take_to_court.porter_devant verb         porter devant la justice (agent theme) ; porter devant les tribunaux (agent theme)
sow_discord.semer_zizanie   verb         semer la zizanie (agent) ; semer la discorde (agent)
sow_confusion.semer_trouble verb         semer le trouble (agent) ; semer la confusion (agent)
shake_things_up.faire_bouger verb         faire bouger les lignes (agent) ; rebattre les cartes (agent)
hold_the_line.tenir_cap     verb         tenir le cap (agent)
hold_up.tenir_choc          verb         tenir le choc (agent)
run_at_full_capacity.tourner_plein verb         tourner à plein régime (agent)
be_running_slowly.tourner_ralenti verb         tourner au ralenti (agent) cost=8/0
turn_tragic.tourner_drame   verb         tourner au drame (agent) cost=8/0
turn_into_a_nightmare.virer_cauchemar verb         virer au cauchemar (agent) ; tourner au cauchemar (agent)
head_for_disaster.aller_droit verb         aller droit dans le mur:être (agent) ; courir à la catastrophe (agent)
be_growing.aller_croissant  verb         aller croissant:être (agent)
look_for_a_way_out.chercher_issue verb         chercher une issue (agent)
find_common_ground.trouver_terrain verb         trouver un terrain d'entente (agent)
find_a_buyer.trouver_preneur verb         trouver preneur (agent)
get_one_s_money_s_worth.avoir_pour verb         avoir pour son~ argent:en (agent)
benefit.y_trouver           verb         trouver son~ compte:y (agent)
see_more_clearly.y_voir     verb         voir plus clair:y (agent)
think_twice.y_reflechir     verb         réfléchir à deux fois:y (agent) cost=8/0 ; regarder à deux fois:y (agent)
have_something_to_do_with_it.y_etre verb         être pour quelque chose:y (agent)
leave_it_there.rester       verb         rester là:être:en (agent) cost=8/0
know_more.savoir_plus       verb         savoir plus:en (agent theme:sur?) cost=8/0 ; savoir davantage:en (agent theme:sur?)
say_more.dire_plus          verb         dire plus:en (agent) ; dire davantage:en (agent)
